//! Node and pipe tables from CSV, TSV, workbooks and the clipboard.
