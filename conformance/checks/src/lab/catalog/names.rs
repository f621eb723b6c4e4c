//! The names that the parameters of a panel go by.

use std::collections::{HashMap, HashSet};

use panelspec_core::Panel;
use panelspec_core::tables::Measure;

use super::auxiliary::{self, Auxiliary};
use super::item::{Items, Parameter};
use crate::lab::condition;
use crate::report::label;
use crate::sheet::folded;

/// What one name may mean.
pub(super) struct Meanings {
    pub(super) all: Vec<Parameter>,
    /// Of several, the items, less the ratings that are judged along with one of them.
    pub(super) candidates: Vec<usize>,
    /// The candidates by the key of their condition.
    pub(super) by_condition: HashMap<String, Vec<usize>>,
}

/// By folded name.
type Known = HashMap<String, Vec<Parameter>>;

/// What labs call a measure, for a datasheet that prints no such symbol.
fn usual_names(measure: Measure) -> &'static [&'static str] {
    match measure {
        Measure::Luminance | Measure::MeanLuminance => {
            &["luminance", "brightness", "亮度", "辉度", "輝度", "휘도"]
        }
        Measure::Contrast => {
            &["CR", "contrast ratio", "对比度", "對比度", "コントラスト", "コントラスト比"]
        }
        Measure::Uniformity => &[
            "luminance uniformity",
            "brightness uniformity",
            "均匀性",
            "均匀度",
            "均勻度",
            "輝度均一性",
        ],
        Measure::RiseTime => &["Tr", "rise"],
        Measure::FallTime => &["Tf", "fall"],
        Measure::ResponseTime => &["Tr+Tf", "响应时间", "響應時間", "応答時間"],
        Measure::Gamut => &["NTSC", "colour gamut", "color gamut", "色域"],
        Measure::RedX => &["Rx"],
        Measure::RedY => &["Ry"],
        Measure::GreenX => &["Gx"],
        Measure::GreenY => &["Gy"],
        Measure::BlueX => &["Bx"],
        Measure::BlueY => &["By"],
        Measure::WhiteX => &["Wx"],
        Measure::WhiteY => &["Wy"],
        _ => &[],
    }
}

/// The meanings of each name, folded.
pub(super) fn index(panel: &Panel, items: &Items) -> HashMap<String, Meanings> {
    let mut known = unprinted_names(panel, items);
    // A name that the datasheet prints hides any other.
    known.extend(printed_names(items));
    known.remove("");
    known.into_iter().map(|(name, all)| (name, Meanings::of(all, items))).collect()
}

fn add(known: &mut Known, name: &str, parameter: Parameter) {
    known.entry(folded(name)).or_default().push(parameter);
}

fn printed_names(items: &Items) -> Known {
    let mut known = Known::new();
    for &(row, item) in &items.printed {
        let name_and_symbol = format!("{} {}", row.name, row.symbol);
        for name in [row.id, row.key(), &name_and_symbol, &label(row)] {
            add(&mut known, name, Parameter::Item(item));
        }
        for name in [row.symbol, row.name] {
            add(&mut known, name, Parameter::Item(item));
            add(&mut known, &format!("{name} {}", row.when), Parameter::Item(item));
        }
    }
    known
}

fn unprinted_names(panel: &Panel, items: &Items) -> Known {
    let mut known = Known::new();
    for (index, item) in items.all.iter().enumerate().filter(|(_, item)| !item.is_undecided) {
        let Some(measure) = item.row.measures else { continue };
        for name in usual_names(measure).iter().chain([&measure.name()]) {
            add(&mut known, name, Parameter::Item(index));
        }
    }
    // The symbol of CIE, which meters print.
    let luminance = items.measuring(Measure::Luminance).or(items.measuring(Measure::MeanLuminance));
    for name in ["Lv", "Lv white", "white Lv"] {
        if let Some(item) = luminance {
            add(&mut known, name, Parameter::Item(item));
        }
    }
    for auxiliary in Auxiliary::all_of(panel) {
        for name in auxiliary.names() {
            add(&mut known, &name, items.parameter_for(auxiliary));
        }
    }
    if items.measuring(Measure::Mprt).is_some() {
        for (edge, (start, end)) in (1..).zip(auxiliary::edges(panel)) {
            let edge = Parameter::Auxiliary(Auxiliary::Edge(edge));
            add(&mut known, &format!("BET L{start} L{end}"), edge);
            add(&mut known, &format!("BET L{start} to L{end}"), edge);
        }
    }
    known
}

impl Meanings {
    fn of(mut all: Vec<Parameter>, items: &Items) -> Self {
        all.sort_unstable();
        all.dedup();
        let mut candidates = Vec::new();
        let mut by_condition = HashMap::<_, Vec<_>>::new();
        if all.len() > 1 {
            candidates.extend(all.iter().filter_map(|parameter| parameter.item()));
            let ratings: HashSet<_> =
                candidates.iter().filter_map(|&item| items.all[item].rating).collect();
            candidates.retain(|item| !ratings.contains(item));
            for &item in &candidates {
                let key = condition::key(items.all[item].row.when);
                by_condition.entry(key).or_default().push(item);
            }
        }
        Self { all, candidates, by_condition }
    }
}
