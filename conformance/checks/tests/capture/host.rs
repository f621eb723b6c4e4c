//! A made-up host, which sends bytes over each of the four buses.

use crate::wave::{MS, NS, US, Wave};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Bus {
    Spi,
    NineBit,
    /// With this many data lines.
    Parallel(u32),
    /// To this address.
    I2c(u32),
}

#[derive(Clone)]
pub(crate) struct Host {
    pub wave: Wave,
    pub now: u64,
    /// Of the clock or the strobe.
    pub cycle: u64,
    bus: Bus,
}

impl Host {
    pub(crate) fn new(bus: Bus) -> Self {
        let cycle = if matches!(bus, Bus::I2c(_)) { 4 * US } else { 400 * NS };
        let mut host = Self { wave: Wave::default(), now: 0, cycle, bus };
        let idle: &[_] = match bus {
            Bus::Spi => &[("cs", 1), ("sck", 0), ("mosi", 0), ("dc", 0)],
            Bus::NineBit => &[("cs", 1), ("sck", 0), ("mosi", 0)],
            Bus::Parallel(_) => &[("cs", 1), ("wr", 1), ("rd", 1), ("dc", 0), ("db", 0)],
            Bus::I2c(_) => &[("scl", 1), ("sda", 1)],
        };
        for &(name, level) in idle {
            host.set(0, name, level);
        }
        host.wait(100 * US);
        host
    }

    /// Waits, and then sets a signal.
    pub(crate) fn set(&mut self, wait: u64, name: &'static str, value: u32) -> &mut Self {
        let width = match self.bus {
            Bus::Parallel(lines) if name == "db" => lines,
            _ => 1,
        };
        let signal = self.wave.signal(name, width);
        self.now += wait;
        self.wave.set(signal, self.now, value);
        self
    }

    pub(crate) fn wait(&mut self, time: u64) -> &mut Self {
        self.now += time;
        self.wave.end = self.now;
        self
    }

    pub(crate) fn reset(&mut self, pulse: u64, recovery: u64) -> &mut Self {
        self.set(0, "lcd_rst", 1).set(US, "lcd_rst", 0).set(pulse, "lcd_rst", 1).wait(recovery)
    }

    /// Resets and wakes a controller of the MIPI kind, and sets 16 bits a pixel.
    pub(crate) fn start(&mut self) -> &mut Self {
        self.reset(20 * US, 121 * MS).send(0x11, &[]).wait(6 * MS).send(0x3A, &[0x55]);
        self.send(0x29, &[])
    }

    pub(crate) fn send(&mut self, opcode: u8, params: &[u8]) -> &mut Self {
        let params: Vec<u32> = params.iter().map(|&byte| byte.into()).collect();
        self.transfer(&[opcode.into()], &params)
    }

    /// Writes pixels of 16 bits into the window from column 2 to 3 and from row 5 on.
    pub(crate) fn draw(&mut self, pixels: &[u16]) -> &mut Self {
        self.send(0x2A, &[0, 2, 0, 3]).send(0x2B, &[0, 5, 1, 0]);
        let words: Vec<u32> = match self.bus {
            Bus::Parallel(16) => pixels.iter().map(|&pixel| pixel.into()).collect(),
            _ => pixels.iter().flat_map(|pixel| pixel.to_be_bytes()).map(u32::from).collect(),
        };
        self.transfer(&[0x2C], &words)
    }

    /// One frame of chip select: `commands` with D/C low, then `data` with it high.
    pub(crate) fn transfer(&mut self, commands: &[u32], data: &[u32]) -> &mut Self {
        if let Bus::I2c(address) = self.bus {
            self.i2c(address, 0x00, commands);
            return self.i2c(address, 0x40, data);
        }
        self.set(US, "cs", 0);
        for (dc, words) in [(0, commands), (1, data)] {
            for &word in words {
                self.word(dc, word);
            }
        }
        self.set(self.cycle, "cs", 1).wait(US)
    }

    pub(crate) fn word(&mut self, dc: u32, word: u32) -> &mut Self {
        let quarter = self.cycle / 4;
        match self.bus {
            Bus::Spi => self.set(0, "dc", dc).bits(word, 8),
            Bus::NineBit => self.bits(dc << 8 | word, 9),
            _ => {
                self.set(quarter, "dc", dc).set(quarter, "wr", 0).set(0, "db", word);
                self.set(2 * quarter, "wr", 1)
            }
        }
    }

    pub(crate) fn bits(&mut self, bits: u32, count: u32) -> &mut Self {
        let half = self.cycle / 2;
        for place in (0..count).rev() {
            self.set(0, "mosi", bits >> place & 1).set(half, "sck", 1).set(half, "sck", 0);
        }
        self
    }

    pub(crate) fn i2c(&mut self, address: u32, control: u32, bytes: &[u32]) -> &mut Self {
        if bytes.is_empty() {
            return self;
        }
        let quarter = self.cycle / 4;
        self.set(2 * US, "sda", 0).set(US, "scl", 0);
        for byte in [address << 1, control].iter().chain(bytes) {
            // The ninth bit is the acknowledge.
            for place in (0..9).rev() {
                self.set(quarter, "sda", byte << 1 >> place & 1).set(quarter, "scl", 1);
                self.set(2 * quarter, "scl", 0);
            }
        }
        self.set(quarter, "sda", 0).set(quarter, "scl", 1).set(US, "sda", 1).wait(US)
    }
}
