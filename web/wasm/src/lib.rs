//! The jobs of the page, for JavaScript. All the work is in the library.

use wasm_bindgen::prelude::wasm_bindgen;

/// The files that are open in the page.
#[wasm_bindgen]
pub struct Workspace(slewcheck::page::Workspace);

#[wasm_bindgen]
impl Workspace {
    #[wasm_bindgen(constructor)]
    pub fn open() -> Workspace {
        // A panic would otherwise reach the page as a bare "unreachable".
        std::panic::set_hook(Box::new(|panic| wasm_bindgen::throw_str(&panic.to_string())));
        Workspace(slewcheck::page::Workspace::default())
    }

    pub fn put(&mut self, name: &str, content: Vec<u8>) {
        self.0.put(name, content);
    }

    pub fn remove(&mut self, name: &str) {
        self.0.remove(name);
    }

    /// Does the job that the JSON of `request` describes. A refusal is thrown as a string.
    pub fn answer(&mut self, request: &str) -> Result<Vec<u8>, String> {
        slewcheck::page::answer(&mut self.0, request)
    }
}
