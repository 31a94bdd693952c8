//! Compiles a rule pack, and refuses a broken one with its line.

use std::sync::Arc;

use serde::Deserialize;
use smol_str::SmolStr;

use super::rule::{Ask, Body, BuyerHelp, CompiledRule, ForEach, KeyPath, Requirement, Test, common_dimension};
use super::{Bound, DoubtKind, RuleInfo, Severity, Topic};
use crate::document::{Field, Log, NumberShape, Shape};
use crate::expression::{Compiler, Dimension, Expression, Parser, Template, Type, Vocabulary};
use crate::input::{Data, Entry, Node};
use crate::spec::is_within;
use crate::units::{Kind, Unit, Worst, did_you_mean, listed, shortened};

const BOUNDS: [(&str, Bound); 2] = [("at_least", Bound::AtLeast), ("at_most", Bound::AtMost)];

fn text<'a>(node: &'a Node, key: &str) -> Option<&'a str> {
    node.get(key)?.text()
}

fn owned_text(node: Option<&Node>) -> Option<SmolStr> {
    if let Data::Text(text) = &node?.data { Some(text.clone()) } else { None }
}

/// The built-in packs are not read against the schema, so their flags are still text.
fn flag(node: &Node) -> Option<bool> {
    if let Data::Bool(flag) = node.data { Some(flag) } else { node.text()?.parse().ok() }
}

/// The custom fields that `pack` declares, each with its entry.
pub fn custom_fields<'a>(pack: &'a Node, log: &mut Log) -> Vec<(Field, &'a Entry)> {
    let field = |entry: &'a Entry| {
        let shape = custom_shape(&entry.value)
            .map_err(|reason| log.refuse(entry.key_span, format!("{}: {reason}", entry.key)))
            .ok()?;
        let description = owned_text(entry.value.get("description")).unwrap_or_default();
        Some((Field { name: entry.key.clone(), description, shape, is_required: false }, entry))
    };
    pack.get("custom").map_or(&[][..], Node::entries).iter().filter_map(field).collect()
}

fn custom_shape(declared: &Node) -> Result<Shape, String> {
    const PLAIN_TYPES: [&str; 4] = ["text", "boolean", "integer", "list"];
    let worst = text(declared, "unfavourable")
        .map_or(Worst::Neither, |end| if end == "low" { Worst::Low } else { Worst::High });
    let number = |kind, is_whole| Shape::Number(NumberShape { worst, is_whole, ..NumberShape::unbounded(kind) });
    let choices =
        declared.get("choices").map(|list| list.items().iter().filter_map(Node::text).map(SmolStr::new).collect());
    let word = choices.clone().map_or(Shape::Text, Shape::Choice);
    let by_unit = text(declared, "unit").map(|unit| {
        Unit::spelled(unit).next().map(|unit| unit.kind).ok_or_else(|| format!("`{}` is not a unit", shortened(unit)))
    });
    match (text(declared, "type"), by_unit.transpose()?) {
        (None | Some("number"), Some(kind)) => Ok(number(kind, false)),
        (Some(name), Some(kind)) if name != kind.name() => {
            Err(format!("its unit is one of {}, which does not fit the type `{name}`", kind.bare_noun()))
        }
        (None, None) if choices.is_none() => Err("say what it holds, with `type`, `unit` or `choices`".to_owned()),
        (None | Some("text"), _) => Ok(word),
        (Some("list"), _) => Ok(Shape::List(word.into())),
        (Some("boolean"), _) => Ok(Shape::Bool),
        (Some("integer"), _) => Ok(number(Kind::Number, true)),
        (Some(name), _) => Kind::named(name).map(|kind| number(kind, false)).ok_or_else(|| {
            let names = || PLAIN_TYPES.into_iter().chain(Kind::all().map(Kind::name));
            format!(
                "there is no type `{}`{}",
                shortened(name),
                did_you_mean(name, names()).unwrap_or_else(|| format!(", only {}", listed(names(), "and")))
            )
        }),
    }
}

/// The rules of a pack that has been checked against the schema. Broken ones are logged.
pub fn compile(pack: &Node, parser: &Parser, vocabulary: Vocabulary, log: &mut Log) -> Vec<CompiledRule> {
    let ranges = text(pack, "ranges").unwrap_or("both-ends");
    let mut tests_compiler =
        TestCompiler { compiler: Compiler::new(parser, vocabulary), tries_both_ends: ranges == "both-ends", log };
    let pack_condition = pack.get("when").and_then(|when| tests_compiler.condition(when, "when")).map(Arc::new);
    let name = owned_text(pack.get("pack")).unwrap_or_default();
    let compile_rule = |rule: &Node| {
        let id = owned_text(rule.get("id")).unwrap_or_default();
        if !is_valid_id(&id) {
            tests_compiler
                .log
                .refuse(rule.place("id"), "id: use letters, digits, hyphens and a slash, as in acme/limit-stress");
        }
        let written = rule.get("tests").map_or(std::slice::from_ref(rule), Node::items);
        let written = if rule.get("settles").is_some() { &[] } else { written };
        let tests: Vec<Test> = written.iter().filter_map(|test| tests_compiler.test(test, rule)).collect();
        let stated_severity = rule.get("severity").and_then(|node| Severity::deserialize(node).ok());
        let criterion = owned_text(rule.get("criterion")).unwrap_or_else(|| name.clone());
        let info = RuleInfo {
            id,
            title: owned_text(rule.get("title")).unwrap_or_default(),
            pack: name.clone(),
            topic: Topic::of_criterion(&criterion),
            criterion,
            severity: tests.iter().map(|test| test.severity).max().or(stated_severity).unwrap_or(Severity::Error),
            group: owned_text(rule.get("group")),
            explanation: owned_text(rule.get("explanation")).unwrap_or_default(),
        };
        let body = match rule.get("settles").and_then(|name| tests_compiler.doubt_kind(name)) {
            Some(kind) => Body::Doubt { written: rule.clone(), kind },
            None => Body::Pack { written: rule.clone(), pack_condition: pack_condition.clone(), tests },
        };
        CompiledRule::new(info, body, ranges != "judged-end")
    };
    pack.get("rules").map_or(&[][..], Node::items).iter().map(compile_rule).collect()
}

fn split_at_and(condition: Expression) -> Vec<Expression> {
    match condition {
        Expression::All(parts) => parts.into_iter().flat_map(split_at_and).collect(),
        other => vec![other],
    }
}

pub fn is_valid_id(id: &str) -> bool {
    !id.is_empty() && id.chars().all(|c| c.is_alphanumeric() || "-_/.".contains(c))
}

struct TestCompiler<'a, 'b> {
    compiler: Compiler<'a>,
    tries_both_ends: bool,
    log: &'b mut Log,
}

impl<'a> TestCompiler<'a, '_> {
    /// Compiles the text of `node`, the value of `key`, and logs a fault at its place.
    fn compile_text<T>(
        &mut self,
        node: &Node,
        key: &str,
        compile: impl FnOnce(&Compiler<'a>, &SmolStr) -> Result<T, String>,
    ) -> Option<T> {
        compile(&self.compiler, &owned_text(Some(node))?)
            .map_err(|reason| self.log.refuse(node.span, format!("{key}: {reason}")))
            .ok()
    }

    fn condition(&mut self, node: &Node, key: &str) -> Option<Expression> {
        self.compile_text(node, key, |compiler, text| {
            compiler.compile(text).and_then(|(expression, found)| Type::Bool.unify(&found).and(Ok(expression)))
        })
    }

    fn expression(&mut self, node: &Node, key: &str) -> Option<Expression> {
        self.compile_text(node, key, |compiler, text| Ok(compiler.compile(text)?.0))
    }

    fn template(&mut self, node: Option<&Node>, key: &str) -> Option<Template> {
        self.compile_text(node?, key, |compiler, text| Template::compile(text, compiler))
    }

    fn doubt_kind(&mut self, node: &Node) -> Option<DoubtKind> {
        self.compile_text(node, "settles", |_, text| {
            let found = DoubtKind::NAMED.iter().find(|(name, _)| *name == text.as_str()).map(|(_, kind)| *kind);
            let names = || listed(DoubtKind::NAMED.iter().map(|(name, _)| name), "or");
            found.ok_or_else(|| format!("there is no doubt `{}`, only {}", shortened(text), names()))
        })
    }

    fn path(&mut self, node: Option<&Node>, key: &str) -> Option<KeyPath> {
        self.compile_text(node?, key, |compiler, text| {
            text.split("??").map(|one| one_path(compiler, one.trim())).collect::<Result<_, _>>().map(KeyPath)
        })
    }

    fn test(&mut self, test: &Node, rule: &Node) -> Option<Test> {
        let get = |key: &str| test.get(key).or_else(|| rule.get(key));
        let severity = |key: &str| get(key).and_then(|node| Severity::deserialize(node).ok());
        self.compiler.item = None;
        let for_each = match get("for_each") {
            Some(list) => Some(self.for_each(list)?),
            None => None,
        };
        let conditions = rule.get("when").into_iter().chain(test.get("when").filter(|_| !std::ptr::eq(test, rule)));
        let also = get("also").map_or(&[][..], Node::items).iter();
        Some(Test {
            severity: severity("severity").unwrap_or(Severity::Error),
            if_missing: severity("if_missing").or(severity("severity")).unwrap_or(Severity::Error),
            conditions: conditions.filter_map(|when| self.condition(when, "when")).flat_map(split_at_and).collect(),
            for_each,
            subject: owned_text(get("value").or_else(|| get("assert"))).unwrap_or_default(),
            tries_both_ends: self.tries_both_ends,
            is_ranked: get("ranked").and_then(flag).unwrap_or(true),
            raises_doubt: get("raises_doubt").and_then(flag).unwrap_or(false),
            at: self.path(get("at"), "at"),
            row: get("row").and_then(|row| self.expression(row, "row")),
            label: self.template(get("label"), "label"),
            also: also
                .filter_map(|it| self.path(it.get("at"), "at").zip(self.template(it.get("label"), "label")))
                .collect(),
            message: self.template(get("message"), "message"),
            asks: get("ask").map_or(&[][..], Node::items).iter().filter_map(|ask| self.ask(ask)).collect(),
            help: self.template(get("help"), "help"),
            ask_if: get("ask_if").and_then(|condition| self.condition(condition, "ask_if")),
            to_buyer: get("to_buyer")
                .map_or(&[][..], Node::items)
                .iter()
                .filter_map(|it| self.buyer_help(it))
                .collect(),
            help_if_missing: self.template(get("help_if_missing"), "help_if_missing"),
            reference: self.template(get("reference"), "reference"),
            requirement: self.requirement(test, &get)?,
        })
    }

    fn for_each(&mut self, node: &Node) -> Option<ForEach> {
        let (list, item) = self.compile_text(node, "for_each", |compiler, text| match compiler.compile(text)? {
            (list, Type::List(item)) => Ok((list, *item)),
            (list, Type::Any) => Ok((list, Type::Any)),
            (_, other) => Err(format!("a list such as duty or limit is needed, and this is {}", other.noun())),
        })?;
        self.compiler.item = Some(item);
        let origin = match node.text()? {
            "duty" | "distribution.duty" | "clearance.duty" | "element_loads.duty" => Some("loads.duty_cycle"),
            "limit" | "distribution.limit" | "clearance.limit" | "element_loads.limit" | "rated.limit" => {
                Some("loads.limit")
            }
            other => other.strip_prefix("spec."),
        };
        Some(ForEach { list, origin: origin.map(SmolStr::new) })
    }

    fn amount(&mut self, node: &Node, key: &str, value: Dimension) -> Option<(Expression, Dimension)> {
        self.compile_text(node, key, |compiler, text| {
            let (expression, found) = compiler.compile_amount(text, value)?;
            let dimension = common_dimension(value, found.number()?, &expression)?;
            Ok((expression, dimension))
        })
    }

    fn requirement<'n>(&mut self, test: &Node, get: &impl Fn(&str) -> Option<&'n Node>) -> Option<Requirement> {
        let limits: Vec<_> = BOUNDS.into_iter().filter_map(|(key, bound)| Some((key, bound, get(key)?))).collect();
        match (get("assert"), get("value"), limits.is_empty()) {
            (Some(assertion), None, true) => self.condition(assertion, "assert").map(Requirement::Assert),
            (None, Some(value), false) => {
                let (value, dimension) = self.amount(value, "value", Dimension::Free)?;
                let limits = limits
                    .into_iter()
                    .filter_map(|(key, bound, node)| Some((bound, self.amount(node, key, dimension)?.0)));
                Some(Requirement::Within { value, limits: limits.collect() })
            }
            _ => {
                self.log
                    .refuse(test.span, "a rule needs either `value` with `at_least` or `at_most`, or `assert` alone");
                None
            }
        }
    }

    fn buyer_help(&mut self, line: &Node) -> Option<BuyerHelp> {
        let condition = line.get("when").and_then(|when| self.condition(when, "when"));
        Some(BuyerHelp { help: self.template(line.get("help"), "help")?, condition })
    }

    fn ask(&mut self, ask: &Node) -> Option<Ask> {
        let amounts: Vec<_> = BOUNDS.into_iter().filter_map(|(key, bound)| Some((key, bound, ask.get(key)?))).collect();
        let [(key, bound, amount)] = amounts[..] else {
            self.log.refuse(ask.span, "a suggestion needs either `at_least` or `at_most`");
            return None;
        };
        Some(Ask {
            what: owned_text(ask.get("for"))?,
            key: self.path(ask.get("key"), "key"),
            with: ask.get("with").and_then(|list| self.expression(list, "with")),
            condition: ask.get("when").and_then(|when| self.condition(when, "when")),
            amount: self.amount(amount, key, Dimension::Free)?.0,
            bound,
        })
    }
}

/// `item` stands for the entry of a list, and `row` for the section that describes the deciding row's elements.
fn one_path<'a>(compiler: &Compiler<'a>, text: &str) -> Result<SmolStr, String> {
    let path = text.strip_prefix("spec.").unwrap_or(text);
    let path: SmolStr =
        if path.contains(['[', ']']) { path.replace('[', ".").replace(']', "").into() } else { path.into() };
    if is_within(&path, "item") {
        return compiler.item_type().and(Ok(path));
    }
    let follow = |shape: &'a Shape, step: &str| {
        shape.child(step).ok_or_else(|| {
            let hint = did_you_mean(step, shape.names()).unwrap_or_default();
            format!("a spec has no key `{}` there{hint}", shortened(step))
        })
    };
    let (section, keys) = path.strip_prefix("row.").map_or((None, &*path), |keys| (Some("bearing"), keys));
    section.into_iter().chain(keys.split('.')).try_fold(compiler.vocabulary.spec, follow)?;
    Ok(path)
}
