//! The odd one out in a row of numbers.

use std::collections::HashMap;

use panelspec_core::Ratio;

/// How many steps must be alike before a series counts as stepping evenly.
const FEWEST_EVEN_STEPS: usize = 3;
/// How many numbers must be in order before one that is not stands out.
const FEWEST_IN_ORDER: usize = 5;

#[derive(Clone, Copy)]
pub(crate) struct Series<'a>(pub(crate) &'a [Ratio]);

fn size(value: Ratio) -> Option<Ratio> {
    Some(value.max(Ratio::ZERO.checked_sub(value)?))
}

fn is_strictly_monotonic(values: impl Iterator<Item = Ratio> + Clone) -> bool {
    values.clone().is_sorted_by(|a, b| a < b) || values.is_sorted_by(|a, b| a > b)
}

impl Series<'_> {
    /// Each number that breaks steps that are otherwise even, with what they would make it.
    pub(crate) fn off_step(self) -> Vec<(usize, Ratio)> {
        let Some((step, count)) = self.usual_step() else { return Vec::new() };
        let inner = 1..self.0.len() - 1;
        let mut found: Vec<_> = inner.filter_map(|index| self.off_middle(index, step)).collect();
        // The first or last entry often has a meaning of its own, so only a long series speaks for it.
        if count + 2 == self.0.len() && count >= FEWEST_IN_ORDER {
            let last = self.0.len() - 1;
            found.extend(self.off_end(0, 1, 2).or(self.off_end(last, last - 1, last - 2)));
        }
        found
    }

    /// The size that at least half of the steps have, and how many do.
    fn usual_step(self) -> Option<(Ratio, usize)> {
        let mut counts = HashMap::new();
        for pair in self.0.windows(2) {
            *counts.entry(size(pair[1].checked_sub(pair[0])?)?).or_insert(0) += 1;
        }
        let (step, count) = counts.into_iter().max_by_key(|&(step, count)| (count, step))?;
        let is_usual = count >= FEWEST_EVEN_STEPS && count * 2 + 1 >= self.0.len();
        (is_usual && step != Ratio::ZERO).then_some((step, count))
    }

    /// Its neighbours are two steps apart, and it is not half way.
    fn off_middle(self, index: usize, step: Ratio) -> Option<(usize, Ratio)> {
        let before = self.0[index - 1];
        let half = self.0[index + 1].checked_sub(before)?.checked_div(Ratio::whole(2))?;
        let made = before.checked_add(half)?;
        (size(half)? == step && self.0[index] != made).then_some((index, made))
    }

    /// An end that is 0, repeats its neighbour or is cut short by less than a step is on purpose.
    fn off_end(self, end: usize, next: usize, third: usize) -> Option<(usize, Ratio)> {
        let step = self.0[next].checked_sub(self.0[third])?;
        let made = self.0[next].checked_add(step)?;
        let is_far = size(self.0[end].checked_sub(made)?)? > size(step)?;
        let is_own_step = size(self.0[end].checked_sub(self.0[next])?)? != size(step)?;
        let is_even_beyond = self.usual_step()?.0 == size(step)?;
        (is_far && is_own_step && is_even_beyond && self.0[end] != Ratio::ZERO)
            .then_some((end, made))
    }

    pub(crate) fn is_strictly_monotonic(self) -> bool {
        self.0.len() > 2 && is_strictly_monotonic(self.0.iter().copied())
    }

    /// The first number that is above both of its neighbours, or below both.
    pub(crate) fn first_turn(self) -> Option<usize> {
        let turns = |three: &[Ratio]| {
            three[1] > three[0].max(three[2]) || three[1] < three[0].min(three[2])
        };
        let turn = self.0.windows(3).position(turns)? + 1;
        // Where the series turns back at once, the fault may be the number after the first turn.
        Some(
            [turn, turn + 1]
                .into_iter()
                .find(|&index| self.is_ordered_without(index))
                .unwrap_or(turn),
        )
    }

    /// The one inner number without which a long series runs one way.
    pub(crate) fn lone_misfit(self) -> Option<usize> {
        let index = self.first_turn().filter(|_| self.0.len() > FEWEST_IN_ORDER)?;
        let is_inner = index + 1 < self.0.len();
        (is_inner && self.is_ordered_without(index)).then_some(index)
    }

    fn is_ordered_without(self, index: usize) -> bool {
        is_strictly_monotonic(self.0[..index].iter().chain(&self.0[index + 1..]).copied())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn misfits(numbers: &[i64]) -> (Vec<(usize, i64)>, Option<usize>) {
        let values: Vec<_> = numbers.iter().copied().map(Ratio::whole).collect();
        let off_step = Series(&values).off_step();
        let off_step = off_step.into_iter().map(|(index, made)| (index, made.floor())).collect();
        (off_step, Series(&values).lone_misfit())
    }

    #[test]
    fn one_number_off_its_step_or_out_of_order_is_found() {
        assert_eq!(misfits(&[0, 42, 64, 96, 128, 160, 192, 224, 255]), (vec![(1, 32)], None));
        assert_eq!(misfits(&[40, 41, 42, 43, 44, 45, 460]), (vec![(6, 46)], None));
        assert_eq!(misfits(&[1, 2, 4, 80, 16, 32]), (vec![], Some(3)));
        assert_eq!(misfits(&[10, 20, 40, 8, 160, 320]), (vec![], Some(3)));
    }

    #[test]
    fn tables_that_are_uneven_on_purpose_pass() {
        let tables: [&[i64]; 7] = [
            &[],
            &[0, 1, 2, 3, 4, -1, -2, -3],
            &[0, 1, 2, 3, -4, -3, -2, -1],
            &[1, 2, 4, 8, 16, 32],
            &[0, 30, 31, 32, 33, 34, 35],
            &[30, 31, 32, 33, 34, 35, 35],
            &[75, 55, 60, 65],
        ];
        for table in tables {
            assert_eq!(misfits(table), (vec![], None), "{table:?}");
        }
    }
}
