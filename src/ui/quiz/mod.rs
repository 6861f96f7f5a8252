//! Self-assessment.

use yew::prelude::*;

#[component]
pub(super) fn QuizPage() -> Html {
    Html::default()
}
