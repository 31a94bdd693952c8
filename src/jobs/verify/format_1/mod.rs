//! Reports of slewcheck 0.1.0, which embed results but no content. It is read from the page or worded from the results.

mod first_page;
mod inputs;
mod page;

pub(super) use inputs::as_it_was_read;
pub(super) use page::read;
