//! Tells a text that names something from a placeholder such as "TBD" or "none".

/// Letters and digits in lower case, so that `Anti-Wear` and `anti wear` are the same.
pub(super) fn simplified(text: &str) -> String {
    text.chars().filter(|c| c.is_alphanumeric()).flat_map(char::to_lowercase).collect()
}

/// Whether `text` says anything at all. A reason may well start with "Not required" or "See attached".
pub fn says_something(text: &str) -> bool {
    is_something(&simplified(text))
}

/// Whether `text` is more than a placeholder. Like `is_named` and `names_coating`, it takes a simplified text.
fn is_something(text: &str) -> bool {
    const WHOLE: [&str; 12] =
        ["", "none", "no", "na", "nil", "tbd", "tbc", "tba", "unknown", "todo", "open", "pending"];
    const STARTS: [&str; 7] =
        ["tobe", "notspecified", "notstated", "notknown", "notavailable", "notyet", "unspecified"];
    is_none_of(text, &WHOLE, &STARTS)
}

/// Whether `text` is the name of something, and no placeholder.
pub(super) fn is_named(text: &str) -> bool {
    const WHOLE: [&str; 11] = ["0", "false", "nein", "ka", "entfällt", "offen", "无", "否", "没有", "待定", "不适用"];
    #[rustfmt::skip]
    const STARTS: [&str; 21] = [
        "notapplicable", "notrequired", "notneeded", "onrequest", "uponrequest", "aufanfrage", "seedrawing", "seeattach", "siehe",
        "见图", "without", "ohne", "kein", "nichtangegeben", "nichtbekannt", "nichterforderlich", "nichtfestgelegt",
        "nichtvorhanden", "nichtzutreffend", "nichtspezifiziert", "notdefined",
    ];
    is_something(text) && is_none_of(text, &WHOLE, &STARTS)
}

/// Only the words for a coating count, since "bare steel" and "42CrMo4" name something too.
pub(super) fn names_coating(text: &str) -> bool {
    #[rustfmt::skip]
    const COATINGS: [&str; 31] = [
        "coat", "plated", "plating", "chrom", "tdc", "dlc", "diamondlike", "wcc", "carbide", "oxid", "phosphat", "zinc",
        "nickel", "nitrid", "ceramic", "ptfe", "mos2", "disulf", "disulph", "pvd", "beschicht", "brünier", "bruenier", "zink",
        "revêt", "rivest", "recubr", "涂层", "镀", "发黑", "磷化",
    ];
    #[rustfmt::skip]
    const BARE: [&str; 17] = [
        "bare", "nocoat", "notcoat", "noncoat", "uncoat", "withoutcoat", "coatingnone", "unplated", "chromesteel", "chromiumsteel",
        "chromstahl", "unbeschichtet", "nichtbeschicht", "nonrevêt", "nonrivest", "无涂层", "无镀层",
    ];
    const OFF_THE_RACEWAY: [&str; 7] = ["outersurface", "outside", "external", "exterior", "paint", "spray", "aussen"];
    is_named(text)
        && has_any(text, &COATINGS)
        && !has_any(text, &BARE)
        && !has_any(text, &OFF_THE_RACEWAY)
        && is_none_of(text, &[], &["no", "sans", "senza", "sin"])
}

/// Greases go by trade names, so any name counts unless it says that there is none.
pub(super) fn names_grease(text: &str) -> bool {
    #[rustfmt::skip]
    const DRY: [&str; 19] = [
        "nogrease", "nolubric", "withoutgrease", "withoutlubric", "notgrease", "notlubric", "ungreased", "unlubric", "greaseless",
        "greasefree", "ungefettet", "ungeschmiert", "sansgraisse", "senzagrasso", "singrasa", "无润滑", "无油脂", "runsdry", "dryrun",
    ];
    let starts = ["none", "dry", "trocken", "notsupplied", "notincluded", "notused", "notfilled", "by", "preserv"];
    is_named(text) && !has_any(text, &DRY) && is_none_of(text, &[], &starts) && !text.ends_with("dry")
}

fn has_any(text: &str, parts: &[&str]) -> bool {
    parts.iter().any(|part| text.contains(part))
}

fn is_none_of(text: &str, whole: &[&str], starts: &[&str]) -> bool {
    !whole.contains(&text) && !starts.iter().any(|start| text.starts_with(start))
}
