//! The key of an entry. A check looks up hundreds of them, so they are made to be told apart quickly.

use std::fmt::{self, Debug, Display, Formatter};
use std::ops::Deref;

use smol_str::SmolStr;

#[derive(Clone, Hash, PartialEq, Eq)]
pub struct Name {
    /// Differs for nearly all keys of one section.
    mark: u32,
    text: SmolStr,
}

#[inline]
const fn mark_of(text: &str) -> u32 {
    match text.as_bytes() {
        [first, .., last] => u32::from_le_bytes([*first, *last, text.len() as u8, 0]),
        _ => 0,
    }
}

impl Name {
    pub const fn built_in(text: &'static str) -> Self {
        Name { mark: mark_of(text), text: built_in_text(text) }
    }

    pub fn as_str(&self) -> &str {
        &self.text
    }

    /// Tells whether a name is `text`.
    #[inline]
    pub fn matcher(text: &str) -> impl Fn(&Name) -> bool {
        let mark = mark_of(text);
        move |name| name.mark == mark && is_same_text(&name.text, text)
    }
}

pub(super) const fn built_in_text(text: &'static str) -> SmolStr {
    // A short text needs no address, which some systems have to set at every start.
    if text.len() <= 23 { SmolStr::new_inline(text) } else { SmolStr::new_static(text) }
}

/// `a == b`, which for short texts spends most of its time on the call that compares them.
#[inline]
pub fn is_same_text(a: &str, b: &str) -> bool {
    fn ends<const N: usize>(text: &str) -> Option<(&[u8; N], &[u8; N])> {
        text.as_bytes().first_chunk().zip(text.as_bytes().last_chunk())
    }
    a.len() == b.len()
        && match b.len() {
            4..8 => ends::<4>(a) == ends::<4>(b),
            8..16 => ends::<8>(a) == ends::<8>(b),
            16..32 => ends::<16>(a) == ends::<16>(b),
            _ => a == b,
        }
}

impl<T: Into<SmolStr>> From<T> for Name {
    fn from(text: T) -> Self {
        let text = text.into();
        Name { mark: mark_of(&text), text }
    }
}

impl Deref for Name {
    type Target = str;

    fn deref(&self) -> &str {
        &self.text
    }
}

impl PartialEq<&str> for Name {
    #[inline]
    fn eq(&self, text: &&str) -> bool {
        Name::matcher(text)(self)
    }
}

impl Display for Name {
    fn fmt(&self, formatter: &mut Formatter) -> fmt::Result {
        Display::fmt(self.as_str(), formatter)
    }
}

impl Debug for Name {
    fn fmt(&self, formatter: &mut Formatter) -> fmt::Result {
        Debug::fmt(self.as_str(), formatter)
    }
}

#[cfg(test)]
mod tests {
    use super::Name;

    #[test]
    fn keys_of_any_length_differ_by_any_one_byte() {
        for length in 0..300 {
            let key = "k".repeat(length);
            let name = Name::from(key.as_str());
            assert!(name == key.as_str() && name != format!("{key}k").as_str());
            for at in 0..length {
                assert!(name != format!("{}x{}", &key[..at], &key[at + 1..]).as_str(), "{at} of {length}");
            }
        }
    }
}
