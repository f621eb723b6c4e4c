//! The names of colours and of their coordinates, which instruments give without a row's symbol.

use panelspec_core::tables::Measure;

use crate::sheet::folded;

const PRIMES: [char; 5] = ['\'', '′', '’', '`', '´'];

/// Words that say no more than that a name is that of a coordinate. The longer comes first.
const FILLERS: [&str; 14] = [
    "chromaticity",
    "coordinates",
    "coordinate",
    "colour",
    "color",
    "point",
    "prime",
    "cie",
    "1931",
    "1976",
    "色坐标",
    "色座標",
    "坐标",
    "色度",
];

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(in crate::lab) enum Colour {
    White,
    Red,
    Green,
    Blue,
    Black,
}

const COLOURS: [(Colour, &str); 5] = [
    (Colour::White, "w white 白 白色"),
    (Colour::Red, "r red 红 红色 紅 紅色 赤"),
    (Colour::Green, "g green 绿 绿色 綠 綠色 緑"),
    (Colour::Blue, "b blue 蓝 蓝色 藍 藍色 青"),
    (Colour::Black, "k black dark 黑 黑色 黒"),
];

/// x and y are those of CIE 1931, and u' and v' those of CIE 1976.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::lab) enum Axis {
    X,
    Y,
    U,
    V,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::lab) struct Coordinate {
    pub(in crate::lab) colour: Option<Colour>,
    pub(in crate::lab) axis: Axis,
}

impl Colour {
    /// The colour whose name is the whole of `text`.
    pub(in crate::lab) fn named(text: &str) -> Option<Self> {
        let name = folded(text);
        let is_called = |names: &str| names.split(' ').any(|known| known == name);
        COLOURS.iter().find(|known| is_called(known.1)).map(|known| known.0)
    }

    /// The pattern that a condition such as `R`, `full red` or `R255; 25 °C` names.
    pub(in crate::lab) fn in_condition(condition: &str) -> Option<Self> {
        let alone = condition.split([';', ',']).map(|part| part.trim().trim_end_matches("255"));
        // `dark` is also said of the room, and a letter may be a unit.
        let words = condition.split(|char: char| !char.is_alphabetic());
        let words = words.filter(|word| word.len() > 1);
        alone.chain(words).filter(|word| !word.eq_ignore_ascii_case("dark")).find_map(Self::named)
    }

    pub(in crate::lab) fn is_primary(self) -> bool {
        matches!(self, Self::Red | Self::Green | Self::Blue)
    }

    /// Its x and its y.
    pub(in crate::lab) fn measures(self) -> Option<[Measure; 2]> {
        match self {
            Self::White => Some([Measure::WhiteX, Measure::WhiteY]),
            Self::Red => Some([Measure::RedX, Measure::RedY]),
            Self::Green => Some([Measure::GreenX, Measure::GreenY]),
            Self::Blue => Some([Measure::BlueX, Measure::BlueY]),
            Self::Black => None,
        }
    }
}

impl Coordinate {
    /// `x`, `CIE y`, `Wu'` or `v' (red)`. With no prime, u and v are those of 1960, and not these.
    pub(in crate::lab) fn named(name: &str) -> Option<Self> {
        const LONGEST: usize = 64;
        if name.len() > LONGEST {
            return None;
        }
        let mut rest = folded(name);
        let axes = match name.contains(PRIMES) || rest.contains("prime") {
            true => [('u', Axis::U), ('v', Axis::V)],
            false => [('x', Axis::X), ('y', Axis::Y)],
        };
        for filler in FILLERS {
            if rest.contains(filler) {
                rest = rest.replace(filler, "");
            }
        }
        for (letter, axis) in axes {
            let Some(colour) = rest.strip_suffix(letter).or(rest.strip_prefix(letter)) else {
                continue;
            };
            if colour.is_empty() {
                return Some(Self { colour: None, axis });
            }
            // `YB` and `YW` are luminances.
            let is_luminance = name.starts_with('Y');
            let colour = Colour::named(colour).filter(|_| !is_luminance)?;
            return Some(Self { colour: Some(colour), axis });
        }
        None
    }

    /// Whether `name` is that of a u' or a v', which no row's symbol may be taken for.
    pub(super) fn is_primed(name: &str) -> bool {
        name.contains(PRIMES) && Self::named(name).is_some()
    }
}
