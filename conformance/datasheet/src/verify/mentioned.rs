//! Binds the rows that a document prints in a sentence, or in a table of items and values.

use std::cmp::Reverse;
use std::collections::BTreeSet;

use panelspec_core::Panel;

use super::binding::{Agreement, Binding};
use super::mentions::{Mention, Used};
use super::value;
use super::wanted::Wanted;
use super::words::Label;

/// Fills in the bindings that no table of limits settled.
pub(super) fn bind(panel: &Panel, bindings: &mut [Binding], mentions: &[Mention]) -> Used {
    let mut used = Used::new();
    let mut open = Vec::new();
    let symbols = BTreeSet::from_iter(bindings.iter().flat_map(|it| Label::of(it.row).symbols));
    for binding in bindings {
        if binding.found.as_ref().is_some_and(|found| found.agreement != Agreement::Unclear) {
            continue;
        }
        let Some(wanted) = Wanted::of(panel, binding.row) else { continue };
        let mut ranked = Vec::new();
        for (index, mention) in mentions.iter().enumerate() {
            let is_of_another = wanted.label.has_own_symbol
                && symbols.contains(&mention.symbol)
                && !wanted.has_symbol(mention);
            if is_of_another {
                continue;
            }
            ranked.extend(wanted.rank(mention).map(|rank| (rank, index)));
        }
        ranked.sort_by_key(|&(rank, index)| (Reverse(rank), index));
        let mut confirming = ranked.iter().enumerate().filter_map(|(position, &(_, index))| {
            Some((position, wanted.confirmed_by(mentions, index, &used)?))
        });
        let mut best = confirming.next();
        // One that prints the column settles what the first leaves open.
        if best.as_ref().is_some_and(|(_, it)| wanted.agreement(mentions, it) != Agreement::Same) {
            let has_column = |&(index, at): &(usize, usize)| {
                mentions[index].amounts[at].part.is_some() && wanted.is_surely_in(&mentions[index])
            };
            best = confirming.find(|(_, amounts)| amounts.iter().all(has_column)).or(best);
        }
        // Only a passage that names the row better casts doubt on the one that confirms it, or one
        // that names it as well if another row has those amounts already.
        if let Some((position, amounts)) = &best {
            let (rank, index) = ranked[*position];
            let is_shared = !wanted.is_wait && amounts.is_subset(&used);
            let is_sure = wanted.is_surely_in(&mentions[index]);
            ranked.retain(|&(other, at)| match is_shared {
                true => other >= rank && at != index,
                false => !is_sure && other > rank && wanted.is_surely_in(&mentions[at]),
            });
            used.extend(amounts);
            binding.found = Some(mentions[index].found(wanted.agreement(mentions, amounts)));
        }
        open.push((binding, wanted, ranked));
    }
    for (binding, wanted, ranked) in open {
        for &(_, index) in &ranked {
            let mention = &mentions[index];
            let Some((amount, differences)) = wanted.slip_from(mentions, index, &used) else {
                continue;
            };
            let is_confirmed =
                binding.found.as_ref().is_some_and(|it| it.agreement == Agreement::Same);
            let is_named = wanted.is_surely_in(mention) && !is_confirmed;
            let mut found = mention.found(match is_named {
                true => Agreement::Differs(differences),
                false => Agreement::Doubtful(differences),
            });
            found.is_sure = is_named
                && mention.passage.table.is_some()
                && mention.amounts.len() == 1
                && !value::written(wanted.row).iter().any(|text| text.contains('*'))
                && wanted.label.named_by(&mention.words) == 100;
            binding.found = Some(found);
            used.insert((index, amount));
            break;
        }
    }
    used
}
