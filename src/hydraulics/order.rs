//! Sorting by a number. Each use of the standard sort is compiled anew, at about 6 kB of wasm, so
//! they all share this one.

/// Rising, with equals kept in their order.
pub(crate) fn sort_by_number<T>(items: &mut Vec<T>, number: impl Fn(&T) -> f64) {
    let order = rising(items.iter().map(number).zip(0..).collect());
    let mut unsorted: Vec<Option<T>> = items.drain(..).map(Some).collect();
    items.extend(order.into_iter().filter_map(|(_, place)| unsorted[place].take()));
}

fn rising(mut numbered: Vec<(f64, usize)>) -> Vec<(f64, usize)> {
    numbered.sort_unstable_by(|a, b| a.0.total_cmp(&b.0).then(a.1.cmp(&b.1)));
    numbered
}
