//! Sets a table's columns on several lines, where they are too wide for one. Widths are in pixels.

/// A longer name wraps between its words.
const WIDEST_NAME: f64 = 88.0;
/// A word that would take more of the table's width than this is broken.
const WIDEST_WORD_SHARE: f64 = 0.45;

/// The widths of the column of names.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Names {
    pub unwrapped: f64,
    pub longest_word: f64,
}

/// A grid on which each row is laid, with its name beside all of its lines.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Folding {
    pub name_width: f64,
    /// The least width of each of the grid's columns. They share the room that is left in proportion.
    pub tracks: Vec<f64>,
    pub lines: usize,
    /// A remark at the end of a row may run on to the end of its line, over this many columns.
    pub last_span: usize,
}

/// As few lines as will do, filled evenly. `widths` are those of the columns after the name.
pub(crate) fn fold(room: f64, names: Names, widths: &[f64], ends_in_words: bool) -> Option<Folding> {
    let name_width = names.unwrapped.min(WIDEST_NAME).max(names.longest_word.min(WIDEST_WORD_SHARE * room));
    let count = widths.len();
    let with = |across: usize| {
        let last_span = if ends_in_words { across - (count - 1) % across } else { 1 };
        let in_one_track = &widths[..count - usize::from(last_span > 1)];
        let track =
            |first: usize| in_one_track.iter().skip(first).step_by(across).copied().fold(1.0, f64::max);
        Folding {
            name_width,
            tracks: (0..across).map(track).collect(),
            lines: count.div_ceil(across),
            last_span,
        }
    };
    let fitting =
        (1..count).map(with).filter(|folding| folding.tracks.iter().sum::<f64>() <= room - name_width);
    // A remark alone on the second line takes no room in the rows that have none.
    let is_remark_alone = |folding: &Folding| ends_in_words && folding.tracks.len() + 1 == count;
    fitting
        .min_by_key(|folding| (folding.lines, !is_remark_alone(folding)))
        .or_else(|| (count > 0).then(|| with(1)))
}

#[cfg(test)]
mod tests {
    use super::*;

    const SHORT: Names = Names { unwrapped: 50.0, longest_word: 50.0 };

    #[test]
    fn a_long_word_in_a_name_stays_whole_unless_it_would_crowd_the_numbers_out() {
        let name_width = |longest_word| {
            fold(300.0, Names { unwrapped: 250.0, longest_word }, &[90.0; 3], false).unwrap().name_width
        };
        assert_eq!([name_width(104.0), name_width(250.0)], [104.0, 135.0]);
    }

    #[test]
    fn a_loop_table_has_its_data_on_one_line_and_its_results_on_the_next() {
        let folding = fold(330.0, SHORT, &[52.0, 50.0, 62.0, 75.0, 50.0, 55.0, 52.0, 62.0], false).unwrap();
        assert_eq!((folding.lines, folding.tracks), (2, vec![52.0, 55.0, 62.0, 75.0]));
    }

    #[test]
    fn a_remark_goes_under_the_numbers_and_does_not_widen_them() {
        let folding = fold(330.0, SHORT, &[80.0, 55.0, 55.0, 60.0, 120.0], true).unwrap();
        assert_eq!((folding.tracks, folding.last_span), (vec![80.0, 55.0, 55.0, 60.0], 4));
    }

    #[test]
    fn columns_that_fit_nowhere_get_a_line_each() {
        let folding =
            fold(330.0, Names { unwrapped: 200.0, longest_word: 60.0 }, &[300.0, 60.0], false).unwrap();
        assert_eq!((folding.name_width, folding.lines), (WIDEST_NAME, 2));
    }
}
