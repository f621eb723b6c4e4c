//! Which of a controller's buses a capture shows, and on which pins.

use panelspec_core::Panel;
use panelspec_core::tables::{BusKind, HostBus};

use crate::capture::read::pins::{BUS_DATA, CS, DC, Pins, RD, SCL, SDA, Step, WR};

/// A bus, and the pin that has each job in it. A job that no pin has is 0.
#[derive(Clone, Copy)]
pub(crate) struct Wiring {
    pub bus: &'static HostBus,
    pub select: Pins,
    /// The serial clock, or the write strobe.
    pub clock: Pins,
    pub read_strobe: Pins,
    pub data: Pins,
    pub dc: Pins,
    /// The usual ticks of a clock cycle, early in the capture.
    pub period: u64,
}

/// Why no bus is decoded.
#[derive(Clone, Copy)]
pub(crate) enum Doubt {
    /// Nothing moves on it.
    Idle,
    NoClock,
    /// A clock and data, with nothing that tells where bytes begin or what they are.
    Unframed,
    /// The panel has no bus of the kind that the capture shows.
    NotOffered(BusKind),
}

impl Wiring {
    pub(crate) fn pins(&self) -> Pins {
        self.select | self.clock | self.read_strobe | self.data | self.dc
    }

    /// Whether there are all the pins that it takes to tell each byte.
    pub(crate) fn shows_bytes(&self) -> bool {
        let lines = self.data.count_ones();
        let is_one_run = self.data.leading_zeros() + lines + self.data.trailing_zeros() == 64;
        match self.bus.kind {
            BusKind::I8080 => {
                self.dc != 0 && is_one_run && self.bus.widths.contains(&(lines as u8))
            }
            BusKind::SpiDc => self.dc != 0 && lines > 0,
            _ => lines > 0,
        }
    }
}

/// `given` is the bus that the user names, and `steps` the start of the capture.
pub(super) fn of(
    panel: &Panel,
    given: Option<&'static HostBus>,
    captured: Pins,
    steps: &[Step],
) -> Result<Wiring, Doubt> {
    let edges = |pins| steps.windows(2).filter(|it| it[1].edges(&it[0]) & pins != 0).count();
    // Many controllers use D/C and the write strobe of their 8080 bus as the serial clock and D/C.
    let (clock, dc) = match captured & SCL {
        0 if captured & SDA == 0 => (0, captured & DC),
        0 if edges(DC) > edges(WR) && edges(DC) * 2 >= edges(SDA) => (DC, captured & WR),
        0 if captured & BUS_DATA == 0 => (captured & WR, captured & DC),
        0 => (0, captured & DC),
        _ if captured & DC != 0 => (SCL, DC),
        _ => (SCL, captured & WR),
    };
    let kind = match given {
        Some(bus) => bus.kind,
        None if clock != 0 && edges(clock) >= edges(WR) && edges(clock) > 0 => {
            serial_kind(panel, steps, captured & CS, clock, dc).ok_or(Doubt::Unframed)?
        }
        None if edges(WR) > 0 => BusKind::I8080,
        None if edges(SDA | DC) > 1 => return Err(Doubt::NoClock),
        None => return Err(Doubt::Idle),
    };
    let offered = panel.host_buses().iter().copied().find(|bus| bus.kind == kind);
    let bus = given.or(offered).ok_or(Doubt::NotOffered(kind))?;
    let mut wiring =
        Wiring { bus, select: captured & CS, clock, read_strobe: 0, data: 0, dc: 0, period: 0 };
    wiring.data = captured & SDA;
    match kind {
        BusKind::SpiDc => wiring.dc = dc,
        BusKind::I2c => wiring.select = 0,
        BusKind::I8080 => {
            wiring.clock = captured & WR;
            wiring.read_strobe = captured & RD;
            wiring.dc = captured & DC;
            wiring.data = captured & BUS_DATA;
            // An 8-bit bus may be on the upper half of 16 lines.
            let lowest_byte = BUS_DATA & !(BUS_DATA << 8);
            if edges(lowest_byte) == 0 && edges(BUS_DATA) > 0 {
                wiring.data &= !lowest_byte;
            }
        }
        _ => {}
    }
    if wiring.clock == 0 {
        return Err(Doubt::NoClock);
    }
    wiring.period = usual_period(steps, wiring.clock);
    Ok(wiring)
}

fn serial_kind(
    panel: &Panel,
    steps: &[Step],
    select: Pins,
    clock: Pins,
    dc: Pins,
) -> Option<BusKind> {
    let offers = |kind| panel.host_buses().iter().any(|bus| bus.kind == kind);
    let mut frames_of_eights = 0;
    let mut frames_of_nines = 0;
    // Data that changes in the midst of a high clock is a start or a stop of I2C.
    let mut starts = 0;
    let mut moved = 0;
    let mut clocks = None;
    for pair in steps.windows(2) {
        let (before, now) = (&pair[0], &pair[1]);
        let edges = now.edges(before);
        moved |= edges;
        if edges & now.high & clock != 0 {
            clocks = clocks.map(|count: u64| count + 1);
        }
        if edges & select != 0 {
            let ended = std::mem::replace(&mut clocks, (now.high & select == 0).then_some(0));
            frames_of_eights += u64::from(ended.is_some_and(|count| count % 8 == 0));
            frames_of_nines += u64::from(ended.is_some_and(|count| count % 9 == 0));
        }
        let is_clock_high = (before.high | before.undefined) & (now.high | now.undefined) & clock;
        starts += u64::from(is_clock_high != 0 && now.changes(before) & SDA != 0);
    }
    if moved & (select | dc) == 0 && starts > 0 && offers(BusKind::I2c) {
        Some(BusKind::I2c)
    } else if moved & dc == 0 && frames_of_nines > frames_of_eights {
        Some(BusKind::Spi9Bit)
    } else if dc != 0 || frames_of_eights > frames_of_nines {
        Some(BusKind::SpiDc)
    } else {
        None
    }
}

fn usual_period(steps: &[Step], clock: Pins) -> u64 {
    let rises = steps.windows(2).filter(|it| it[1].edges(&it[0]) & it[1].high & clock != 0);
    let times: Vec<u64> = rises.map(|pair| pair[1].time).collect();
    let mut periods: Vec<u64> = times.windows(2).map(|pair| pair[1] - pair[0]).collect();
    periods.sort_unstable();
    periods.get(periods.len() / 2).copied().unwrap_or(0)
}
