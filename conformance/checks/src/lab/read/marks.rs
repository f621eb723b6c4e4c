//! A sheet's own judgements, such as `OK` and `NG`, and which values each is about.

use super::labels;
use crate::sheet::{Cell, Row};

const APPROVALS: &str = "ok pass passed good accept accepted acc go ○ ◯ 〇 ✓ ✔ √ 合格 良 합격";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Mark {
    Approval,
    Rejection,
}

impl Mark {
    pub(super) const WHY_LISTED: &str = "it holds the sheet's own judgements, not a sample";

    pub(super) fn of(text: &str) -> Option<Self> {
        if APPROVALS.split(' ').any(|word| word.eq_ignore_ascii_case(text)) {
            Some(Self::Approval)
        } else {
            labels::says_failure(text).then_some(Self::Rejection)
        }
    }
}

/// The cells that judge one value: beside it, at the end of its row, and under it.
pub(super) type Covering<'a> = [Option<Cell<'a>>; 3];

/// The columns and the rows of a table that hold judgements.
#[derive(Default)]
pub(super) struct Marks<'a> {
    /// From left to right.
    pub(super) columns: Vec<usize>,
    /// From top to bottom.
    pub(super) rows: Vec<Row<'a>>,
}

impl<'a> Marks<'a> {
    /// A column of marks judges the values since the one before it;
    /// with none there, it judges the whole row.
    pub(super) fn covering(&self, cell: Cell<'a>, first_value: usize) -> Covering<'a> {
        let row = cell.row();
        let next = self.columns.get(self.columns.partition_point(|&at| at < cell.column()));
        let overall = match self.columns[..] {
            [first, ..] if first < first_value => Some(first),
            [.., before, last] if before + 1 == last => Some(last),
            _ => None,
        };
        let below = self.rows.get(self.rows.partition_point(|it| it.number() < row.number()));
        [
            next.map(|&column| row.cell(column)),
            overall.map(|column| row.cell(column)),
            below.map(|below| below.cell(cell.column())),
        ]
    }

    pub(super) fn is_row(&self, row: Row) -> bool {
        self.rows.binary_search_by_key(&row.number(), |it| it.number()).is_ok()
    }
}

/// Whether a row is labelled as one of judgements, and has some.
pub(super) fn is_row_of_marks(row: Row) -> bool {
    let is_label = |cell: Cell| {
        !cell.text.ends_with(|char: char| char.is_ascii_digit())
            && labels::heads_judgement(cell.text)
    };
    row.cells().next().is_some_and(is_label) && row.cells().any(|it| Mark::of(it.text).is_some())
}

/// Whether a row outside the table says `Result: OK`, in one cell or in two.
pub(super) fn approves_all(row: Row) -> bool {
    let pieces = row.cells().flat_map(|cell| cell.text.split(':')).map(str::trim);
    let pieces: Vec<&str> = pieces.filter(|piece| !piece.is_empty()).collect();
    pieces
        .windows(2)
        .any(|pair| Mark::of(pair[1]) == Some(Mark::Approval) && labels::heads_judgement(pair[0]))
}
