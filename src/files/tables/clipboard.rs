//! Cells as a spreadsheet copies them.

/// Splits at tabs and line ends. Empty cells and empty rows keep their places.
///
/// The csv crate does not fit here: it drops empty rows, and spreadsheets leave a stray quote unescaped.
pub(crate) fn pasted_rows(text: &str) -> Vec<Vec<String>> {
    let text = text.trim_start_matches('\u{feff}').replace("\r\n", "\n").replace('\r', "\n");
    let (mut rows, mut row, mut rest) = (Vec::new(), Vec::new(), text.as_str());
    while !rest.is_empty() || !row.is_empty() {
        let (cell, after) = quoted(rest).unwrap_or_else(|| {
            let (cell, after) = rest.split_at(rest.find(['\t', '\n']).unwrap_or(rest.len()));
            (cell.to_owned(), after)
        });
        row.push(cell.trim().to_owned());
        if !after.starts_with('\t') {
            rows.push(std::mem::take(&mut row));
        }
        rest = after.get(1..).unwrap_or("");
    }
    rows
}

/// A cell that is quoted from end to end, and the text after it.
fn quoted(text: &str) -> Option<(String, &str)> {
    let mut rest = text.strip_prefix('"')?;
    let mut cell = String::new();
    loop {
        let (part, after) = rest.split_once('"')?;
        cell += part;
        match after.bytes().next() {
            Some(b'"') => cell.push('"'),
            None | Some(b'\t' | b'\n') => return Some((cell, after)),
            Some(_) => return None,
        }
        rest = &after[1..];
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn empty_cells_and_rows_keep_their_places() {
        assert_eq!(pasted_rows("\t1\t\r\n2\t\t3\r\n"), [["", "1", ""], ["2", "", "3"]]);
        assert_eq!(pasted_rows("1\n\n3"), [["1"], [""], ["3"]]);
        assert_eq!(pasted_rows("1,5\t"), [["1,5", ""]]);
        assert!(pasted_rows("").is_empty());
    }

    #[test]
    fn quotes_count_only_round_a_whole_cell() {
        assert_eq!(pasted_rows("\"L\n(m)\"\t\"6\"\"\"\n"), [["L\n(m)", "6\""]]);
        assert_eq!(pasted_rows("\"a\" b\t6\"\n\"open\t1"), [["\"a\" b", "6\""], ["\"open", "1"]]);
    }
}
