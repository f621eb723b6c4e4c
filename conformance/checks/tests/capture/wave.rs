//! Made-up waveforms, and the files that simulators and analysers would write of them.

use std::fmt::Write as _;
use std::io::{Cursor, Write};

use zip::write::SimpleFileOptions;

/// Times are in picoseconds.
pub(crate) const NS: u64 = 1_000;
pub(crate) const US: u64 = 1_000 * NS;
pub(crate) const MS: u64 = 1_000 * US;

#[derive(Clone, Default)]
pub(crate) struct Wave {
    /// The name, width and last value of each signal.
    signals: Vec<(&'static str, u32, Option<u32>)>,
    /// The time, the signal and the value. `None` is X.
    changes: Vec<(u64, usize, Option<u32>)>,
    pub end: u64,
}

impl Wave {
    /// The signal of this name, which is added if it is new.
    pub(crate) fn signal(&mut self, name: &'static str, width: u32) -> usize {
        self.signals.iter().position(|signal| signal.0 == name).unwrap_or_else(|| {
            self.signals.push((name, width, None));
            self.signals.len() - 1
        })
    }

    /// Each signal's changes must be set in their order.
    pub(crate) fn set(&mut self, signal: usize, time: u64, value: impl Into<Option<u32>>) {
        let value = value.into();
        if std::mem::replace(&mut self.signals[signal].2, value) != value {
            self.changes.push((time, signal, value));
        }
        self.end = self.end.max(time);
    }

    /// Sets a single bit to `levels[n].1` at each time `levels[n].0`.
    pub(crate) fn with(mut self, name: &'static str, levels: &[(u64, u32)]) -> Self {
        let signal = self.signal(name, 1);
        levels.iter().for_each(|&(time, level)| self.set(signal, time, level));
        self
    }

    /// Makes a signal X for a moment, in which it does not otherwise change.
    pub(crate) fn with_x(mut self, name: &'static str, time: u64, then: u32) -> Self {
        let signal = self.signal(name, 1);
        self.changes.extend([(time, signal, None), (time + 200 * NS, signal, Some(then))]);
        self
    }

    /// Has a single bit leave `idle` for `length`, in which it does not otherwise change.
    pub(crate) fn with_pulse(
        mut self,
        name: &'static str,
        time: u64,
        length: u64,
        idle: u32,
    ) -> Self {
        let signal = self.signal(name, 1);
        self.changes.extend([(time, signal, Some(1 - idle)), (time + length, signal, Some(idle))]);
        self
    }

    /// Leaves a signal at its level from `time` on.
    pub(crate) fn stuck(mut self, name: &'static str, time: u64) -> Self {
        let signal = self.signal(name, 1);
        self.changes.retain(|change| change.1 != signal || change.0 < time);
        self
    }

    /// As a simulator writes it whose dump is off from `off` to `on`.
    pub(crate) fn vcd_with_gap(&self, off: u64, on: u64) -> Vec<u8> {
        let mut file = self.vcd_header().into_bytes();
        self.clone().between(0, off - 1).vcd_body(1, 0, &mut file);
        writeln!(file, "#{off}\n$dumpoff\n$end\n#{on}\n$dumpon\n$end").unwrap();
        self.clone().between(on, self.end).vcd_body(1, on, &mut file);
        writeln!(file, "#{}", self.end + 1).unwrap();
        file
    }

    /// Sends serial frames of `(bits, count)` at 1 MHz, one every `pitch`.
    pub(crate) fn with_frames(mut self, start: u64, pitch: u64, frames: &[(u32, u32)]) -> Self {
        let [cs, scl, sda] = ["cs", "scl", "sda"].map(|name| self.signal(name, 1));
        if self.signals[cs].2.is_none() {
            [(cs, 1), (scl, 0), (sda, 0)]
                .into_iter()
                .for_each(|(signal, idle)| self.set(signal, 0, idle));
        }
        for (index, &(bits, count)) in (0..).zip(frames) {
            let mut time = start + index * pitch;
            self.set(cs, time, 0);
            for place in (0..count).rev() {
                self.set(sda, time, bits >> place & 1);
                self.set(scl, time + US / 2, 1);
                time += US;
                self.set(scl, time, 0);
            }
            self.set(cs, time + US / 2, 1);
            self.end = self.end.max(time + US);
        }
        self
    }

    /// Sends words of 16 bits, far enough apart for any panel.
    pub(crate) fn with_words(self, start: u64, words: &[u32]) -> Self {
        self.with_frames(start, 450 * US, &words.iter().map(|&word| (word, 16)).collect::<Vec<_>>())
    }

    /// The part from `start` to `end`, as a capture that was triggered there.
    pub(crate) fn between(mut self, start: u64, end: u64) -> Self {
        self.changes = self.sorted();
        self.changes.retain(|change| change.0 <= end);
        self.changes.iter_mut().for_each(|change| change.0 = change.0.saturating_sub(start));
        self.end = end - start;
        self
    }

    fn sorted(&self) -> Vec<(u64, usize, Option<u32>)> {
        let mut changes = self.changes.clone();
        changes.sort_by_key(|change| change.0);
        changes
    }

    pub(crate) fn vcd(&self) -> Vec<u8> {
        let mut file = self.vcd_header().into_bytes();
        self.vcd_body(1, 0, &mut file);
        writeln!(file, "#{}", self.end + 1).unwrap();
        file
    }

    pub(crate) fn vcd_header(&self) -> String {
        let mut header = "$timescale 1ps $end\n$scope module top $end\n".to_owned();
        for (index, (name, width, _)) in self.signals.iter().enumerate() {
            writeln!(header, "$var wire {width} {} {name} $end", char::from(b'!' + index as u8))
                .unwrap();
        }
        header + "$upscope $end\n$enddefinitions $end\n"
    }

    /// The changes, `offset` later, in units of `tick`.
    pub(crate) fn vcd_body(&self, tick: u64, offset: u64, file: &mut Vec<u8>) {
        let mut now = None;
        for (time, signal, value) in self.sorted() {
            if now.replace(time) != Some(time) {
                writeln!(file, "#{}", (time + offset) / tick).unwrap();
            }
            match (self.signals[signal].1, value) {
                (1, level) => file.push(level.map_or(b'x', |level| b'0' + level as u8)),
                (_, Some(value)) => write!(file, "b{value:b} ").unwrap(),
                (_, None) => file.extend(b"bx "),
            }
            file.extend([b'!' + signal as u8, b'\n']);
        }
    }

    /// An analyser has a channel for each bit.
    fn channels(&self) -> Vec<String> {
        let bits = |&(name, width, _): &(&'static str, u32, _)| {
            (0..width)
                .map(move |bit| if width == 1 { name.to_owned() } else { format!("{name}{bit}") })
        };
        self.signals.iter().flat_map(bits).collect()
    }

    /// The number of each sample that differs from the one before, with its channels.
    fn sampled(&self, hertz: u64) -> Vec<(u64, u64)> {
        let (mut samples, mut levels) = (vec![(0, 0)], 0);
        for (time, signal, value) in self.sorted() {
            let first: u32 = self.signals[..signal].iter().map(|signal| signal.1).sum();
            let mask = ((1 << self.signals[signal].1) - 1) << first;
            levels = levels & !mask | u64::from(value.unwrap_or(0)) << first;
            let sample = sample_at(time, hertz);
            samples.pop_if(|last| last.0 == sample);
            samples.push((sample, levels));
        }
        samples.push((sample_at(self.end, hertz) + 1, levels));
        samples
    }

    /// As Saleae Logic exports it: seconds to nine places, and no word of the rate.
    pub(crate) fn csv(&self, hertz: u64) -> Vec<u8> {
        let channels = self.channels();
        let mut file = format!("Time [s],{}\n", channels.join(",")).into_bytes();
        for (sample, levels) in self.sampled(hertz) {
            let nanoseconds =
                (u128::from(sample) * 1_000_000_000 + u128::from(hertz) / 2) / u128::from(hertz);
            write!(file, "{}.{:09}", nanoseconds / 1_000_000_000, nanoseconds % 1_000_000_000)
                .unwrap();
            file.extend(
                (0..channels.len()).flat_map(|bit| [b',', b'0' + (levels >> bit & 1) as u8]),
            );
            file.push(b'\n');
        }
        file
    }

    /// As sigrok exports it with times and no repeated rows. A sample must be whole nanoseconds.
    pub(crate) fn sigrok_csv(&self, hertz: u64) -> Vec<u8> {
        let channels = self.channels();
        let count = channels.len();
        let mut file = "; CSV generated by libsigrok 0.5.2\n".to_owned();
        writeln!(file, "; Channels ({count}/{count}): {}", channels.join(", ")).unwrap();
        writeln!(file, "; Samplerate: {hertz} Hz\nTime,{}", channels.join(",")).unwrap();
        for (sample, levels) in self.sampled(hertz) {
            write!(file, "{}", (sample + 1) * (1_000_000_000 / hertz)).unwrap();
            for bit in 0..count {
                write!(file, ",{}", levels >> bit & 1).unwrap();
            }
            file.push('\n');
        }
        file.into_bytes()
    }

    pub(crate) fn fst(&self) -> Vec<u8> {
        use fst_writer::{FstFileType, FstInfo, FstSignalType, FstVarDirection, FstVarType};
        let info = FstInfo {
            start_time: 0,
            timescale_exponent: -12,
            version: String::new(),
            date: String::new(),
            file_type: FstFileType::Verilog,
        };
        let mut header = fst_writer::FstHeaderWriter::write_to_mem(&info).unwrap();
        let mut ids = Vec::new();
        for &(name, width, _) in &self.signals {
            let bits = FstSignalType::bit_vec(width);
            ids.push(
                header.var(name, bits, FstVarType::Wire, FstVarDirection::Implicit, None).unwrap(),
            );
        }
        let mut body = header.finish().unwrap();
        for (time, signal, value) in self.sorted() {
            let width = self.signals[signal].1 as usize;
            let digits = value.map_or("x".repeat(width), |value| format!("{value:0width$b}"));
            body.time_change(time).unwrap();
            body.signal_change(ids[signal], digits.as_bytes()).unwrap();
        }
        body.time_change(self.end + 1).unwrap();
        body.finish().unwrap().into_inner()
    }

    /// A sigrok session, in parts of 1 MiB.
    pub(crate) fn sr(&self, hertz: u64, options: SimpleFileOptions) -> Vec<u8> {
        let channels = self.channels();
        let unit = channels.len().div_ceil(8);
        let mut metadata =
            format!("[device 1]\ncapturefile=logic-1\nsamplerate={hertz} Hz\nunitsize={unit}\n");
        writeln!(metadata, "total probes={}", channels.len()).unwrap();
        (1..)
            .zip(&channels)
            .for_each(|(number, name)| writeln!(metadata, "probe{number}={name}").unwrap());
        let mut samples = Vec::new();
        for pair in self.sampled(hertz).windows(2) {
            samples
                .extend(pair[0].1.to_le_bytes()[..unit].repeat((pair[1].0 - pair[0].0) as usize));
        }
        let parts = (1..)
            .zip(samples.chunks(unit << 20))
            .map(|(number, part)| (format!("logic-1-{number}"), part));
        let mut archive = zip::ZipWriter::new(Cursor::new(Vec::new()));
        for (name, content) in
            [("version".to_owned(), &b"2"[..]), ("metadata".to_owned(), metadata.as_bytes())]
                .into_iter()
                .chain(parts)
        {
            archive.start_file(name, options).unwrap();
            archive.write_all(content).unwrap();
        }
        archive.finish().unwrap().into_inner()
    }
}

/// The first sample at or after `time`.
fn sample_at(time: u64, hertz: u64) -> u64 {
    (u128::from(time) * u128::from(hertz)).div_ceil(1_000_000_000_000) as u64
}
