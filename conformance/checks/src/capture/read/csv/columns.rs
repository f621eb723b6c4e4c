//! What each column of a CSV holds.

use super::preamble::{Preamble, separator};
use crate::capture::read::chunks::{Chunks, lines, text};
use crate::input::InputError;

/// What sigrok writes above each logic channel unless it is asked for their names.
const SIGROK_LABEL: &str = "logic";

pub(super) struct Columns {
    pub separator: u8,
    /// The title of the first column, if it holds times.
    pub time: Option<String>,
    pub channels: Vec<String>,
}

impl Columns {
    /// `chunks` stands at the header, and is left at the first row.
    pub(super) fn read(chunks: &mut Chunks, preamble: &Preamble) -> Result<Self, InputError> {
        let header = lines(chunks.rest()).next().unwrap_or_default();
        let separator = separator(header).unwrap_or(b',');
        let mut reader = csv::ReaderBuilder::new().delimiter(separator).from_reader(header);
        let record = reader.byte_headers().map_err(|error| chunks.error(0, error.to_string()))?;
        let mut titles: Vec<String> = record.iter().map(|title| text(title.trim_ascii())).collect();
        while titles.last().is_some_and(String::is_empty) {
            titles.pop();
        }
        if titles.is_empty() {
            return Err(chunks.error(0, "the export has no rows"));
        }
        let has_header = !preamble.is_sigrok || !is_row(&titles, &preamble.channels);
        if has_header {
            chunks.consume(header.len());
        }
        if !preamble.is_sigrok {
            let time = Some(titles.remove(0));
            return Ok(Self { separator, time, channels: titles });
        }
        let trigger = titles.pop_if(|title| title == "Trigger");
        let mut time = (titles.len() > preamble.channels.len()).then(|| titles.remove(0));
        if !has_header {
            time = time.map(|_| "Time".to_owned());
        }
        if titles.len() != preamble.channels.len() {
            let message = "the columns are not the channels that the comment above them lists";
            return Err(chunks.error(0, message));
        }
        if !has_header || titles.iter().any(|title| title == SIGROK_LABEL) {
            titles.clone_from(&preamble.channels);
        }
        titles.extend(trigger);
        Ok(Self { separator, time, channels: titles })
    }
}

/// Channels may be named `0` and `1`, so digits alone do not make a row.
fn is_row(cells: &[String], channels: &[String]) -> bool {
    let is_number = |cell: &String| cell.bytes().all(|byte| byte.is_ascii_digit());
    cells != channels && cells.iter().all(is_number)
}
