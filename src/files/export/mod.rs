//! What a teacher takes away: tables, workbooks, question banks and links.
