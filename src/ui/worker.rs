//! Runs a job in a worker, so that the page goes on drawing and listening. The worker runs this
//! same wasm; `static/shell/jobs.js` starts it.

use crate::design::{Design, Outcome};
use crate::jobs::{self, Helpers, Job, ProjectParcel};
use futures::future::{AbortHandle, abortable};
use js_sys::{Function, Promise, Uint8Array};
use sabil_workbooks::Remote;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::{JsFuture, spawn_local};

#[wasm_bindgen(raw_module = "sabil-shell")]
extern "C" {
    type RunningJob;

    #[wasm_bindgen(js_name = startJob)]
    fn start_job(
        job: &[u8],
        needs_workbooks: bool,
        on_progress: &Closure<dyn Fn(f64)>,
        on_interim: &Closure<dyn Fn(Uint8Array)>,
    ) -> RunningJob;
    #[wasm_bindgen(method, getter)]
    fn answer(this: &RunningJob) -> Promise;
    #[wasm_bindgen(method)]
    fn stop(this: &RunningJob);
}

struct StopOnDrop(RunningJob);

impl Drop for StopOnDrop {
    fn drop(&mut self) {
        self.0.stop();
    }
}

/// Fails only if the worker does. Dropping the future stops the worker.
pub(crate) async fn run<J: Job>(job: J, on_progress: impl Fn(f64) + 'static) -> Outcome<J::Answer> {
    run_with_interim(job, on_progress, |_| {}).await
}

/// The same, for a job that has answers to offer before its last.
pub(crate) async fn run_with_interim<J: Job>(
    job: J,
    on_progress: impl Fn(f64) + 'static,
    on_interim: impl Fn(J::Answer) + 'static,
) -> Outcome<J::Answer> {
    let on_interim = Closure::new(move |bytes: Uint8Array| {
        J::unpack_answer(&bytes.to_vec()).into_iter().for_each(&on_interim)
    });
    let (needs_workbooks, on_progress) = (job.needs_workbooks(), Closure::new(on_progress));
    let running = StopOnDrop(start_job(&job.pack(), needs_workbooks, &on_progress, &on_interim));
    match JsFuture::from(running.0.answer()).await {
        Ok(bytes) => {
            J::unpack_answer(&bytes.unchecked_into::<Uint8Array>().to_vec()).ok_or(msg!("job-failed"))
        }
        Err(cause) if cause == "no-workbooks" => Err(msg!("job-no-workbooks")),
        Err(_) => Err(msg!("job-failed")),
    }
}

/// Gives the page its turn between the parts of a large project.
pub(crate) async fn open_parcel(parcel: ProjectParcel) -> Outcome<Design> {
    parcel.open_in_steps(async || gloo::timers::future::TimeoutFuture::new(0).await).await
}

/// Cuts long work on the page's own thread into slices, between which the page draws and listens.
pub(crate) struct Pace {
    slice_began: f64,
}

impl Pace {
    const SLICE_MS: f64 = 30.0;

    pub fn new() -> Self {
        Self { slice_began: js_sys::Date::now() }
    }

    /// Once a slice is used up, reports and lets the page have its turn.
    pub async fn give_way(&mut self, report: impl Fn()) {
        if js_sys::Date::now() - self.slice_began >= Self::SLICE_MS {
            report();
            gloo::timers::future::TimeoutFuture::new(0).await;
            *self = Self::new();
        }
    }
}

/// Work that goes on for as long as this is kept.
#[must_use]
pub(crate) struct Task(AbortHandle);

impl Task {
    pub fn start(work: impl Future<Output = ()> + 'static) -> Self {
        let (work, handle) = abortable(work);
        spawn_local(async {
            let _ = work.await;
        });
        Self(handle)
    }
}

impl Drop for Task {
    fn drop(&mut self) {
        self.0.abort();
    }
}

/// The worker's end. `ask_workbooks` passes bytes to the second wasm module.
#[wasm_bindgen(js_name = performJob)]
pub fn perform_job(
    job: &[u8],
    on_progress: &Function,
    on_interim: &Function,
    ask_workbooks: &Function,
) -> Option<Vec<u8>> {
    let workbooks = Remote(|call: &[u8]| {
        let reply = ask_workbooks.call1(&JsValue::NULL, &Uint8Array::from(call)).ok()?;
        Some(reply.dyn_into::<Uint8Array>().ok()?.to_vec())
    });
    let progress = |done: f64| drop(on_progress.call1(&JsValue::NULL, &done.into()));
    let interim = |answer: Vec<u8>| drop(on_interim.call1(&JsValue::NULL, &Uint8Array::from(&answer[..])));
    jobs::perform(job, &Helpers { progress: &progress, interim: &interim, workbooks: &workbooks })
}
