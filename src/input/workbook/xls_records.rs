//! The records of an xls stream, and the strings in them, after Microsoft's [MS-XLS].

use super::binary::{Bytes, Run, Shared, cut_short};

const CONTINUE: u16 = 0x3C;

/// A record, read on through those that continue it.
pub(super) struct Record<'a> {
    pub kind: u16,
    pub data: Bytes<'a>,
    /// The stream after `data`.
    rest: Bytes<'a>,
}

impl<'a> Record<'a> {
    pub fn first(stream: &'a [u8]) -> Result<Self, String> {
        let mut rest = Bytes(stream);
        let kind = rest.u16()?;
        let length = rest.u16()?;
        Ok(Record { kind, data: Bytes(rest.take(length.into())?), rest })
    }

    pub fn following(&self) -> Result<Self, String> {
        Record::first(self.rest.0)
    }

    /// Whether it has data left, here or in a continuation.
    pub fn has_more(&self) -> bool {
        !self.data.0.is_empty() || self.following().is_ok_and(|next| next.kind == CONTINUE)
    }

    /// The text of a comment or a shape, which lies wholly in the continuations.
    pub fn object_text(&mut self) -> Result<String, String> {
        let _alignment = self.data.take(10)?;
        let length = self.data.u16()?;
        self.data = Bytes(&[]);
        Ok(String::from_utf16_lossy(&self.characters(length.into(), 0)?))
    }

    /// Moves on to the continuation, if this part is used up. Tells whether it did.
    fn refill(&mut self) -> Result<bool, String> {
        if !self.data.0.is_empty() {
            return Ok(false);
        }
        let next = self.following()?;
        if next.kind != CONTINUE {
            return Err(cut_short());
        }
        *self = Record { kind: self.kind, ..next };
        Ok(true)
    }

    fn continued_u16(&mut self) -> Result<u16, String> {
        self.refill()?;
        self.data.u16()
    }

    /// A string that starts with its length in two bytes.
    pub fn string(&mut self, shared: &Shared) -> Result<String, String> {
        let length = self.continued_u16()?;
        self.string_of(length.into(), shared)
    }

    pub fn string_of(&mut self, length: usize, shared: &Shared) -> Result<String, String> {
        let flags = self.data.u8()?;
        let run_count = if flags & 0x08 != 0 { self.data.u16()? } else { 0 };
        let mut phonetic_bytes = if flags & 0x04 != 0 { self.data.u32()? as usize } else { 0 };
        let units = self.characters(length, flags)?;
        let mut runs = Vec::new();
        for _ in 0..run_count {
            runs.push(Run { start: self.continued_u16()?, font: self.continued_u16()? });
        }
        while phonetic_bytes > 0 {
            self.refill()?;
            phonetic_bytes -= self.data.take(phonetic_bytes.min(self.data.0.len()))?.len();
        }
        Ok(shared.rich_text(&units, &runs))
    }

    /// Each continuation says anew whether its characters take one byte or two.
    fn characters(&mut self, length: usize, mut flags: u8) -> Result<Vec<u16>, String> {
        let mut units = Vec::new();
        while units.len() < length {
            if self.refill()? {
                flags = self.data.u8()?;
            } else if flags & 1 != 0 {
                units.push(self.data.u16()?);
            } else {
                units.push(self.data.u8()?.into());
            }
        }
        Ok(units)
    }
}
