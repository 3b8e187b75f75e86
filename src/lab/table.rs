//! Plain text tables.

/// Lines up rows of cells: the first column to the left, the others to the right.
pub(super) fn table<const N: usize>(rows: &[[String; N]]) -> String {
    let widths: [usize; N] = std::array::from_fn(|i| rows.iter().map(|row| row[i].len()).max().unwrap_or(0));
    let line = |row: &[String; N]| {
        let cell = |(i, (text, &width)): (usize, (&String, &usize))| match i {
            0 => format!("{text:<width$}"),
            _ => format!("  {text:>width$}"),
        };
        let cells: String = row.iter().zip(&widths).enumerate().map(cell).collect();
        format!("{}\n", cells.trim_end())
    };
    rows.iter().map(line).collect()
}
