//! Addresses: `#/PROJECT/STAGE`, `#/PROJECT/guide`, `#/PROJECT/homework` or `#/PAGE`, then the view and `lang` as a query.

use super::state;
use crate::design::project::Stage;
use crate::text::Language;
use crate::worksheet::View;
use gloo::utils::{history, window};

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Page {
    Home,
    /// With no stage, the project's first.
    Lesson {
        project: String,
        stage: Option<Stage>,
    },
    Guide {
        project: String,
    },
    /// Checks a student's own working of a project.
    Homework {
        project: String,
    },
    Assignment,
    Quiz,
    Teacher,
    Editor,
    Tools,
    Handbook,
    /// Opens the project that a share link carries.
    Open,
    NotFound,
}

const NAMED: [(&str, Page); 8] = [
    ("", Page::Home),
    ("quiz", Page::Quiz),
    ("assignment", Page::Assignment),
    ("teacher", Page::Teacher),
    ("editor", Page::Editor),
    ("tools", Page::Tools),
    ("handbook", Page::Handbook),
    ("open", Page::Open),
];

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Route {
    pub page: Page,
    pub view: View,
    pub language: Option<Language>,
}

impl From<Page> for Route {
    fn from(page: Page) -> Self {
        Self { page, view: View::default(), language: None }
    }
}

impl Route {
    pub fn lesson(project: &str, stage: Option<Stage>) -> Self {
        Page::Lesson { project: project.to_owned(), stage }.into()
    }

    pub fn current() -> Self {
        let hash = window().location().hash().unwrap_or_default();
        let (path, query) =
            hash.trim_start_matches('#').split_once('?').unwrap_or((hash.trim_start_matches('#'), ""));
        let path = path.trim_matches('/');
        let page = match (NAMED.into_iter().find(|(name, _)| *name == path), path.split_once('/')) {
            (Some((_, page)), _) => page,
            (None, None) => Page::Lesson { project: path.to_owned(), stage: None },
            (None, Some((project, "guide"))) => Page::Guide { project: project.to_owned() },
            (None, Some((project, "homework"))) => Page::Homework { project: project.to_owned() },
            (None, Some((project, stage))) => Stage::from_slug(stage)
                .map_or(Page::NotFound, |stage| Self::lesson(project, Some(stage)).page),
        };
        let view = View(form_urlencoded::parse(query.as_bytes()).into_owned().collect());
        Self { page, language: view.get("lang").and_then(Language::from_code), view: view.with("lang", "") }
    }

    /// An empty value removes the name.
    pub fn with(self, name: &str, value: impl ToString) -> Self {
        Self { view: self.view.with(name, value), ..self }
    }

    pub fn href(&self) -> String {
        let path = match &self.page {
            Page::Lesson { project, stage: Some(stage) } => format!("{project}/{}", stage.slug()),
            Page::Lesson { project, stage: None } => project.clone(),
            Page::Guide { project } => format!("{project}/guide"),
            Page::Homework { project } => format!("{project}/homework"),
            page => {
                NAMED.iter().find(|(_, named)| named == page).map_or("not/found", |(name, _)| name).to_owned()
            }
        };
        let mut query = form_urlencoded::Serializer::new(String::new());
        let query = query
            .extend_pairs(&self.view.0)
            .extend_pairs(self.language.map(|language| ("lang", language.code())))
            .finish();
        if query.is_empty() { format!("#/{path}") } else { format!("#/{path}?{query}") }
    }

    /// Goes there as a link would, so that Back returns.
    pub fn go(&self) {
        let _ = window().location().set_hash(&self.href());
    }

    /// Goes there in place of the current address, for a step within a page.
    pub fn replace(&self) {
        // Browsers ration changes to the history, and refuse with an error.
        if history().replace_state_with_url(&wasm_bindgen::JsValue::NULL, "", Some(&self.href())).is_err() {
            let _ = window().location().replace(&self.href());
        }
        state::changed();
    }
}
