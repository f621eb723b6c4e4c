//! What the format of a cell adds to its number: `0.0" mA"` shows 14 as `14.0 mA`.

use std::cmp::Ordering;

use panelspec_core::{Ratio, Unit};

/// The sections of a format, which `;` parts.
pub(super) struct NumberFormat(Vec<Section>);

#[derive(Default)]
struct Section {
    /// The numbers that it is for, as in `[>=1000]`: how they compare, and with what.
    only_for: Option<(Vec<Ordering>, f64)>,
    before: String,
    after: String,
    shows_number: bool,
    shows_text: bool,
    in_percent: bool,
    /// Each comma after the last digit divides by a thousand.
    thousands: i32,
}

impl NumberFormat {
    pub(super) fn parse(code: &str) -> Self {
        let mut sections = Vec::new();
        let mut section = Section::default();
        let mut rest = code;
        while let Some(first) = rest.chars().next() {
            if first == ';' {
                sections.push(std::mem::take(&mut section));
                rest = &rest[1..];
            } else {
                rest = section.take_token(first, rest);
            }
        }
        sections.push(section);
        Self(sections)
    }

    /// A number with all its digits, and with the unit or the sign that its cell shows.
    pub(super) fn number(&self, value: f64) -> String {
        let index = self.section_for(value);
        let section = &self.0[index];
        let Some(unit) = section.unit() else {
            return match section.in_percent {
                true => format!("{}{} %", section.sign(index), value * 100.0),
                false => format!("{}{value}", section.sign(index)),
            };
        };
        let percent = if section.in_percent { " %" } else { "" };
        let scale = if section.in_percent { 100.0 } else { 1.0 };
        let value = value * scale / 1000_f64.powi(section.thousands);
        format!("{}{value}{percent} {unit}", section.sign(index))
    }

    pub(super) fn text(&self, text: &str) -> String {
        let section = self.0.iter().find(|section| section.shows_text);
        match section.and_then(Section::unit) {
            Some(unit) if text.ends_with(|char: char| char.is_ascii_digit()) => {
                format!("{text} {unit}")
            }
            _ => text.to_owned(),
        }
    }

    /// The first section stands in for one that shows no number, such as `-` for zero.
    fn section_for(&self, value: f64) -> usize {
        let index = if self.0.iter().any(|section| section.only_for.is_some()) {
            self.0.iter().position(|section| section.is_for(value)).unwrap_or(0)
        } else if value < 0.0 {
            1
        } else if value == 0.0 {
            2
        } else {
            0
        };
        if self.0.get(index).is_some_and(|section| section.shows_number) { index } else { 0 }
    }
}

impl Section {
    /// Takes the token at the start of `code`, and gives the rest.
    fn take_token<'a>(&mut self, first: char, code: &'a str) -> &'a str {
        const GENERAL: &str = "general";
        let rest = &code[first.len_utf8()..];
        let (next, after_next) = rest.split_at(rest.chars().next().map_or(0, char::len_utf8));
        match first {
            '"' => {
                let (literal, rest) = rest.split_once('"').unwrap_or((rest, ""));
                self.write(literal);
                return rest;
            }
            '[' => {
                let (inside, rest) = rest.split_once(']').unwrap_or((rest, ""));
                self.take_bracket(inside);
                return rest;
            }
            '\\' => {
                self.write(next);
                return after_next;
            }
            // These leave a gap, or fill the cell.
            '_' | '*' => return after_next,
            'e' | 'E' if matches!(next, "+" | "-") => return after_next,
            _ if code
                .get(..GENERAL.len())
                .is_some_and(|word| word.eq_ignore_ascii_case(GENERAL)) =>
            {
                self.shows_number = true;
                return &code[GENERAL.len()..];
            }
            '0' | '#' | '?' => {
                self.shows_number = true;
                self.thousands = 0;
                self.after.clear();
            }
            '@' => self.shows_text = true,
            '%' => self.in_percent = true,
            ',' if self.after.is_empty() => self.thousands += i32::from(self.shows_number),
            '.' if self.after.is_empty() => {}
            _ => self.write(&code[..first.len_utf8()]),
        }
        rest
    }

    /// A condition, a currency such as `$mA-409`, or a colour.
    fn take_bracket(&mut self, inside: &str) {
        if let Some(currency) = inside.strip_prefix('$') {
            self.write(currency.split('-').next().unwrap_or(""));
            return;
        }
        let signs = [('<', Ordering::Less), ('=', Ordering::Equal), ('>', Ordering::Greater)];
        let signs = signs.into_iter().filter(|&(sign, _)| inside.contains(sign));
        let orders: Vec<_> = signs.map(|(_, order)| order).collect();
        if let Ok(threshold) = Ratio::parse(inside.trim_start_matches(['<', '=', '>'])) {
            self.only_for = Some((orders, threshold.to_f64()));
        }
    }

    fn write(&mut self, literal: &str) {
        if self.shows_number || self.shows_text {
            self.after.push_str(literal);
        } else {
            self.before.push_str(literal);
        }
    }

    fn is_for(&self, value: f64) -> bool {
        let Some((orders, threshold)) = &self.only_for else { return true };
        orders.contains(&value.total_cmp(threshold))
    }

    /// Any words after the number, known or not. Before it, only a unit that stands apart counts,
    /// since `"A"0` numbers samples.
    fn unit(&self) -> Option<&str> {
        let after = self.after.trim().trim_end_matches(')');
        if after.contains(|char: char| char.is_alphanumeric() || "%°℃".contains(char)) {
            return Some(after);
        }
        let before = self.before.strip_suffix(' ')?.trim();
        before.parse::<Unit>().is_ok_and(|unit| unit != Unit::One).then_some(before)
    }

    /// A mark that makes the number a bound, or a minus that the first section adds.
    fn sign(&self, index: usize) -> &str {
        match self.before.trim() {
            bound @ ("<" | ">" | "≤" | "≥" | "<=" | ">=") => bound,
            "-" | "−" if index == 0 && self.shows_number && self.only_for.is_none() => "-",
            _ => "",
        }
    }
}

#[cfg(test)]
mod tests {
    use super::NumberFormat;

    #[test]
    fn a_number_is_given_as_its_cell_shows_it() {
        let by_size = r#"[<1000]0" uA";0.0," mA""#;
        let cases = [
            ("General", 14.25, "14.25"),
            ("#,##0.0", 1400.25, "1400.25"),
            ("0.0E+00", 14.0, "14"),
            ("0%", 0.8, "80 %"),
            (r#"0"%""#, 80.0, "80 %"),
            (r#"0.0" mA""#, 14.0, "14 mA"),
            (r"0.0\ \m\A", 14.0, "14 mA"),
            (r#"General" V";[Red]\(General" V"\)"#, -3.0, "-3 V"),
            (r#"0" V";-0" V";"-""#, 0.0, "0 V"),
            ("0 [$mA-409]", 14.0, "14 mA"),
            (r#""mA "0"#, 14.0, "14 mA"),
            (r#""A"0"#, 14.0, "14"),
            (r#"0":1""#, 500.0, "500 :1"),
            (r#""<"0.0"#, 0.1, "<0.1"),
            (r#""-"0" V""#, 9.0, "-9 V"),
            (by_size, 14.0, "14 uA"),
            (by_size, 14000.0, "14 mA"),
            (r#"_(* #,##0_);_(* \(#,##0\);_(* "-"_);_(@_)"#, -5.0, "-5"),
        ];
        for (code, value, shown) in cases {
            assert_eq!(NumberFormat::parse(code).number(value), shown, "{code}");
        }
        assert_eq!(NumberFormat::parse(r#"@" mA""#).text("14"), "14 mA");
    }
}
