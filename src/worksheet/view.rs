//! Where the reader is within a page: a pass, a case, an hour. It lives in the address.

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct View(pub Vec<(String, String)>);

impl View {
    pub fn get(&self, name: &str) -> Option<&str> {
        self.0.iter().find(|(other, _)| other == name).map(|(_, value)| value.as_str())
    }

    pub fn number(&self, name: &str) -> Option<usize> {
        self.get(name)?.parse().ok()
    }

    /// An empty value removes the name.
    pub fn with(mut self, name: &str, value: impl ToString) -> Self {
        self.0.retain(|(other, _)| other != name);
        self.0.extend(Some((name.to_owned(), value.to_string())).filter(|(_, value)| !value.is_empty()));
        self
    }
}
