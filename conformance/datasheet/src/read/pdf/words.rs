//! Reads glyphs as lines of words.

use super::marks::Glyph;
use crate::document::Place;
use crate::read::aligned::{Phrase, SpacedLine};

/// These are shares of the size of the type.
const WORD_GAP: f32 = 0.2;
const PHRASE_GAP: f32 = 0.9;
const OFF_BASELINE: f32 = 0.55;
const RAISED: f32 = 0.2;
const SMALLER: f32 = 0.88;

pub(super) struct TextLine {
    pub(super) baseline: f32,
    size: f32,
    /// From the left, or as they were drawn if they are turned.
    glyphs: Vec<Glyph>,
}

/// The lines that `glyphs` make, from the top. Turned glyphs make one more at the end.
pub(super) fn lines(glyphs: Vec<Glyph>) -> Vec<TextLine> {
    let (turned, mut upright): (Vec<_>, Vec<_>) = glyphs.into_iter().partition(|it| it.is_turned);
    // The largest set the baselines, so that subscripts and superscripts join them.
    upright.sort_by(|a, b| (a.char == ' ').cmp(&(b.char == ' ')).then(b.size.total_cmp(&a.size)));
    let mut lines: Vec<TextLine> = Vec::new();
    for glyph in upright {
        let below = lines.partition_point(|line| line.baseline < glyph.baseline);
        let distance = |index: usize| (lines[index].baseline - glyph.baseline).abs();
        let neighbours = below.saturating_sub(1)..lines.len().min(below + 1);
        let near = neighbours.filter(|&index| distance(index) <= OFF_BASELINE * lines[index].size);
        match near.min_by(|&a, &b| distance(a).total_cmp(&distance(b))) {
            Some(index) => lines[index].glyphs.push(glyph),
            None if glyph.char == ' ' => {}
            None => lines.insert(below, TextLine::starting(vec![glyph])),
        }
    }
    for line in &mut lines {
        line.glyphs.sort_by(|a, b| a.left.total_cmp(&b.left));
        // Bold is sometimes made by drawing a glyph twice.
        line.glyphs.dedup_by(|next, kept| {
            next.char == kept.char && next.left - kept.left < 0.4 * (kept.right - kept.left)
        });
    }
    if turned.iter().any(|glyph| glyph.char != ' ') {
        lines.push(TextLine::starting(turned));
    }
    lines
}

impl TextLine {
    fn starting(glyphs: Vec<Glyph>) -> Self {
        Self { baseline: glyphs[0].baseline, size: glyphs[0].size, glyphs }
    }

    pub(super) fn spaced(&self, place: Place) -> SpacedLine {
        let mut phrases: Vec<Phrase> = Vec::new();
        let mut previous: Option<&Glyph> = None;
        let mut space: Option<&Glyph> = None;
        let mut was_raised = false;
        for glyph in &self.glyphs {
            if glyph.char == ' ' {
                space = Some(glyph);
                continue;
            }
            let gap = previous.map_or(f32::INFINITY, |previous| glyph.left - previous.right);
            let gap = if glyph.is_turned && previous.is_some() { 0.0 } else { gap };
            if gap > PHRASE_GAP * self.size {
                phrases.push(Phrase { text: String::new(), left: glyph.left, right: glyph.right });
            }
            let Some(phrase) = phrases.last_mut() else { continue };
            // Spaces that pad a cell may lie under its words, where they part nothing.
            let has_space = space
                .take()
                .is_some_and(|space| glyph.is_turned || gap > 0.3 * (space.right - space.left));
            if !phrase.text.is_empty() && (has_space || gap > WORD_GAP * self.size) {
                phrase.text.push(' ');
            }
            let is_raised =
                previous.is_some_and(|previous| self.is_raised(glyph, previous, was_raised));
            if is_raised && !was_raised {
                phrase.text.push('^');
            }
            phrase.text.push(glyph.char);
            phrase.right = glyph.right;
            previous = Some(glyph);
            was_raised = is_raised;
        }
        SpacedLine { phrases, place }
    }

    fn is_raised(&self, glyph: &Glyph, previous: &Glyph, was_raised: bool) -> bool {
        let rise = previous.baseline - glyph.baseline;
        match was_raised {
            true => rise.abs() < RAISED * glyph.size,
            false => {
                !glyph.is_turned
                    && glyph.size < SMALLER * previous.size
                    && rise > RAISED * previous.size
            }
        }
    }
}
