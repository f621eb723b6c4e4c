//! What the panel needs of a signal, and a format has no place for.

use panelspec_core::tables::{Edge, Sync};
use panelspec_core::{Mode, Polarity, Ratio, Timing};

use super::syntax::Syntax;
use crate::mode::has_several_ports;

/// The edge that the host must have its data sampled on. An LVDS transmitter has its own.
pub(super) fn host_edge(timing: &Timing) -> Option<Edge> {
    timing.edge.filter(|_| !has_several_ports(timing))
}

/// A sentence for each thing that must be set, or found out, in some other way.
pub(super) fn sentences(timing: &Timing, mode: Mode, syntax: Syntax) -> Vec<String> {
    let mut sentences = Vec::new();
    if syntax == Syntax::Dpi {
        let mut sentence =
            "The level that 1 inverts is undocumented, so the sync polarity is unknown".to_owned();
        if timing.sync == Sync::Hv {
            let [hsync, vsync] = [mode.hsync, mode.vsync].map(level);
            sentence += &format!(": measure that hsync is active {hsync} and vsync {vsync}");
        }
        sentences.push(sentence + ".");
    }
    if syntax == Syntax::Stm32 {
        sentences.push("Set the PLL for the clock below: the LTDC does not make it.".to_owned());
        sentences.push("ST names DE the other way round: `_AL` is high on the wire.".to_owned());
    }
    if syntax == Syntax::EspIdf && timing.clocks_per_pixel > Ratio::ONE {
        let sentence = "If `bits_per_pixel` is a multiple of `data_width`, divide `h_res` by that.";
        sentences.push(sentence.to_owned());
    }
    let carries_de = !matches!(syntax, Syntax::Modeline | Syntax::Fbmodes | Syntax::Dpi);
    if timing.sync == Sync::De && !carries_de {
        let bit = output_format_bit(syntax, 18, mode.de == Some(Polarity::Negative));
        let level = level(mode.de);
        sentences
            .push(format!("This format cannot carry that data enable is active {level}{bit}."));
    }
    match host_edge(timing) {
        Some(edge) => {
            if !matches!(syntax, Syntax::Dts | Syntax::Drm | Syntax::EspIdf | Syntax::Stm32) {
                let bit = output_format_bit(syntax, 9, edge == Edge::Rising);
                sentences.push(format!(
                    "This format cannot carry that the panel samples on the {edge} clock edge{bit}."
                ));
            }
        }
        None if has_several_ports(timing) => {}
        None => sentences.push("The datasheet does not say which clock edge samples.".to_owned()),
    }
    if !timing.inferred.is_empty() {
        sentences.push(format!("Inferred: {}", timing.inferred));
    }
    sentences
}

fn level(polarity: Option<Polarity>) -> &'static str {
    if polarity == Some(Polarity::Positive) { "high" } else { "low" }
}

fn output_format_bit(syntax: Syntax, bit: u8, is_set: bool) -> String {
    if syntax != Syntax::Dpi {
        return String::new();
    }
    format!(": {} bit {bit} of dpi_output_format", if is_set { "set" } else { "clear" })
}
