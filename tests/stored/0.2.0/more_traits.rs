//! What 0.2.0 exports and program.rs leaves out. Every later release must compile it as it is.

use slewcheck::{Check, Location, Subject};

pub fn main() {
    fn key<T: Eq>() {}
    fn shared<T: Send + Sync>() {}
    key::<Location>();
    shared::<(Check<'static>, Subject<'static>)>();
}
