//! Lists with one word, or one address and value, per line.

use panelspec_core::tables::Serial;

use super::columns::Columns;
use super::number::Number;
use super::{Layout, Writes, waits, word_digits};
use crate::input::{Account, Fate, InputError, InputPart, quoted};

const SOURCE: &str = "a list";

struct Line<'a> {
    number: usize,
    text: &'a str,
}

impl InputPart for Line<'_> {
    fn name(&self) -> String {
        quoted(self.text.trim())
    }

    fn line(&self) -> Option<usize> {
        Some(self.number)
    }
}

/// The numbers of one line.
struct Row {
    numbers: Vec<Number>,
    /// Whether the first was given as the name of a register.
    is_named: bool,
}

pub(super) fn read(
    serial: &Serial,
    text: &str,
    layout: Option<Layout>,
) -> Result<Writes, InputError> {
    let mut account = Account::default();
    let mut rows: Vec<Row> = Vec::new();
    let mut table: Option<Columns> = None;
    let lines = (1..).zip(text.lines()).map(|(number, text)| Line { number, text });
    account.each(lines, |line, account| {
        let is_separator = |char: char| char.is_whitespace() || ",;:=|\"'".contains(char);
        let tokens: Vec<_> = line.text.split(is_separator).filter(|it| !it.is_empty()).collect();
        if tokens.is_empty() || is_markup(line.text) {
            return Ok(Fate::Read);
        }
        if let Some(wait) = waits::of_line(line.text) {
            let wait = wait.map_err(|error| error.at_line(line.number))?;
            let numbers = table
                .as_mut()
                .map(|it| &mut it.numbers)
                .or(rows.last_mut().map(|it| &mut it.numbers));
            let Some(last) = numbers.and_then(|numbers| numbers.last_mut()) else {
                return Ok(Fate::PassedOver("nothing is sent before it".to_owned()));
            };
            last.wait = last.wait.saturating_add(wait);
            return Ok(Fate::Read);
        }
        if let Some(columns) = &mut table {
            columns.take_row(serial, line.number, line.text, account)?;
            return Ok(Fate::Read);
        }
        match row(serial, &tokens, line.number) {
            Ok(row) => rows.push(row),
            Err(error) if rows.is_empty() && is_heading(serial, &tokens) => {
                if may_hold_a_write(serial, line.text) {
                    return Err(error.adding("if this line is a heading, put `#` before it"));
                }
                table = columns_under(line, &tokens)?;
                if table.is_none() {
                    return Ok(Fate::PassedOver("it is taken for a heading".to_owned()));
                }
            }
            Err(error) => return Err(error),
        }
        Ok(Fate::Read)
    })?;
    if let Some(columns) = table {
        let layout = layout.unwrap_or(Layout::Pairs);
        return Ok(Writes { account, ..layout.read(serial, &columns.numbers, "a table")? });
    }
    let numbers: Vec<_> = rows.iter().flat_map(|row| row.numbers.iter().copied()).collect();
    let writes = match layout {
        Some(layout) => {
            ensure_whole_words(serial, &rows, layout)?;
            layout.read(serial, &numbers, SOURCE)?
        }
        None => by_shape(serial, &rows, &numbers, &mut account)?,
    };
    Ok(Writes { account, ..writes })
}

/// Markdown's fences, and the line that tells Excel the delimiter.
fn is_markup(text: &str) -> bool {
    match (text.strip_prefix("```"), text.strip_prefix("sep=")) {
        (Some(language), _) => language.trim().chars().all(|char| char.is_ascii_lowercase()),
        (_, Some(delimiter)) => !delimiter.contains(char::is_alphanumeric),
        _ => false,
    }
}

/// The columns that a heading names; `None` if it is only a title.
fn columns_under(heading: &Line, tokens: &[&str]) -> Result<Option<Columns>, InputError> {
    let error = |cause| InputError::new(cause).at_line(heading.number);
    if tokens.iter().any(|token| is_decimal_heading(token)) {
        return Err(error("the numbers must be hexadecimal"));
    }
    match (Columns::of(heading.text), tokens) {
        (None, [only]) if only.to_lowercase().starts_with("addr") => {
            Err(error("there is no column of values"))
        }
        (columns, _) => Ok(columns),
    }
}

/// Refuses lines of several numbers that `layout` would regroup across their ends.
fn ensure_whole_words(serial: &Serial, rows: &[Row], layout: Layout) -> Result<(), InputError> {
    let size = layout.numbers_per_word(serial);
    for Row { numbers, .. } in rows {
        if rows.len() > 1 && numbers.len() > size && !numbers.len().is_multiple_of(size) {
            let cause = format!("a word takes {size} numbers, but this line has {}", numbers.len());
            return Err(numbers[0].error(cause));
        }
    }
    Ok(())
}

fn row(serial: &Serial, tokens: &[&str], line: usize) -> Result<Row, InputError> {
    let named = if let [name, _] = tokens { Number::register(serial, name, line) } else { None };
    let rest = tokens.iter().skip(named.iter().count());
    let rest = rest.map(|token| Number::hexadecimal(serial, token, Some(line)));
    let numbers = named.map(Ok).into_iter().chain(rest).collect::<Result<_, _>>()?;
    Ok(Row { numbers, is_named: named.is_some() })
}

/// A title or the names of columns: it starts with a word that is no mistyped number or register.
fn is_heading(serial: &Serial, tokens: &[&str]) -> bool {
    let has_digit = |token: &&str| token.contains(|char: char| char.is_ascii_digit());
    let ends_in_number = tokens.len() == 2 && Number::hexadecimal(serial, tokens[1], None).is_ok();
    let is_word_sized = matches!(tokens, [only] if only.len() <= word_digits(serial));
    !tokens.first().is_none_or(has_digit) && !ends_in_number && !is_word_sized
}

/// Whether it is a statement, names a register or a field, or has more than a lone digit.
fn may_hold_a_write(serial: &Serial, line: &str) -> bool {
    // `Data[7:0]` and `Data (16 bit)` are headings.
    let is_bit_range = |part: &&str| {
        part.split_once(':')
            .is_some_and(|(high, low)| [high, low].iter().all(|bit| bit.parse::<u8>().is_ok()))
    };
    let parts = line.split(['[', ']']).filter(|part| !is_bit_range(part));
    let words = parts.flat_map(|part| part.split(|it: char| !it.is_alphanumeric() && it != '_'));
    let words: Vec<_> = words.filter(|word| !word.is_empty()).collect();
    let is_width = |at: usize| words.get(at + 1).is_some_and(|next| next.starts_with("bit"));
    let is_number = |word: &str| {
        // `a` and `face` are hexadecimal too.
        let is_spelt = word.len() == 1 || word.len() > 2 && word.contains(char::is_lowercase);
        let is_prose = is_spelt && word.chars().all(char::is_alphabetic);
        !is_prose && Number::hexadecimal(serial, word, None).is_ok()
    };
    let numbers = words.iter().enumerate().filter(|&(at, word)| is_number(word) && !is_width(at));
    let is_name = |word: &&str| {
        serial.fields().any(|(register, field)| register.name == *word || field.name == *word)
    };
    line.contains('=')
        || line.trim_end().ends_with(");")
        || words.iter().any(is_name)
        || numbers.map(|(_, word)| word.len()).sum::<usize>() > 1
}

fn is_decimal_heading(token: &str) -> bool {
    let mut words = token.split(|char: char| !char.is_alphabetic());
    words.any(|word| ["dec", "decimal"].contains(&word.to_lowercase().as_str()))
}

fn by_shape(
    serial: &Serial,
    rows: &[Row],
    numbers: &[Number],
    account: &mut Account,
) -> Result<Writes, InputError> {
    let are_small = numbers.iter().all(|number| !number.is_wide);
    let bytes_per_word = Layout::Bytes.numbers_per_word(serial);
    // The columns of several such lines could be anything: a page, a mask, a wait.
    if let [only] = rows
        && are_small
        && only.numbers.len() > 3
    {
        let reason = "nothing shows where a write ends, so its numbers are taken in turn";
        let remark = account.doubt("one long line", reason).at_line(numbers[0].line);
        remark.advising("say what the numbers are with `--layout`");
        return Layout::of_small(serial, numbers)?.read(serial, numbers, SOURCE);
    }
    if are_small
        && bytes_per_word > 2
        && rows.iter().all(|row| row.numbers.len() == bytes_per_word)
        && Layout::Bytes.hits(serial, numbers) == rows.len()
    {
        return Layout::Bytes.read(serial, numbers, SOURCE);
    }
    let layouts: Vec<_> = rows.iter().map(layout_of).collect::<Result<_, _>>()?;
    if layouts.iter().all(|&layout| layout == Layout::Pairs) {
        let mut writes = Layout::Pairs.read(serial, numbers, SOURCE)?;
        if Layout::Bytes.hits(serial, numbers) > Layout::Pairs.hits(serial, numbers) {
            let hint = "The numbers fit better as the bytes of words: try `--layout bytes`.";
            writes.notes.push(hint.to_owned());
        }
        return Ok(writes);
    }
    // Among pairs, a small number alone is a pair that lost its other half.
    if layouts.contains(&Layout::Pairs)
        && let Some(lone) = rows.iter().find(|row| matches!(row.numbers[..], [it] if !it.is_wide))
    {
        return Err(lone.numbers[0].error("expected an address and a value".to_owned()));
    }
    let mut writes = Layout::Words.read(serial, &[], SOURCE)?;
    for (row, layout) in rows.iter().zip(&layouts) {
        writes.frames.extend(layout.frames(serial, &row.numbers)?);
    }
    if layouts.contains(&Layout::Pairs) {
        writes.reading = Some(format!("{SOURCE} of whole words, and of addresses and values"));
    }
    Ok(writes)
}

fn layout_of(row: &Row) -> Result<Layout, InputError> {
    match &row.numbers[..] {
        [_] => Ok(Layout::Words),
        [address, _] if row.is_named || !address.is_wide => Ok(Layout::Pairs),
        all if all.iter().all(|number| number.is_full) => Ok(Layout::Words),
        all => Err(all[0].error(
            "expected whole words, or one address and value; `--layout` can say what these are"
                .to_owned(),
        )),
    }
}
