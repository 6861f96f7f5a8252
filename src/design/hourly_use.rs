//! The standard patterns of use through the day, by the hourly peak factor K_h.

pub(crate) struct Column {
    pub factor: f64,
    /// Hundredths of a percent of the day, for each hour from midnight.
    hundredths: [u16; 24],
}

/// From the table in the Ouargla study.
#[rustfmt::skip]
pub(crate) static COLUMNS: [Column; 8] = [
    Column { factor: 2.5, hundredths: [60, 60, 120, 200, 350, 350, 450, 1020, 880, 650, 410, 410, 350, 350, 470, 620, 1040, 940, 730, 160, 160, 100, 60, 60] },
    Column { factor: 2.0, hundredths: [75, 75, 100, 100, 300, 550, 550, 550, 350, 350, 600, 850, 850, 600, 500, 500, 350, 350, 600, 600, 600, 300, 200, 100] },
    Column { factor: 1.9, hundredths: [85, 85, 85, 100, 270, 470, 535, 585, 450, 420, 550, 750, 790, 635, 520, 480, 400, 450, 620, 570, 550, 300, 200, 100] },
    Column { factor: 1.8, hundredths: [90, 90, 90, 100, 185, 385, 520, 620, 550, 535, 500, 650, 750, 670, 535, 465, 450, 550, 630, 535, 500, 300, 200, 100] },
    Column { factor: 1.7, hundredths: [100, 100, 100, 100, 200, 300, 500, 650, 650, 550, 450, 550, 700, 700, 550, 450, 500, 650, 650, 500, 450, 300, 200, 100] },
    Column { factor: 1.5, hundredths: [150, 150, 150, 150, 250, 350, 450, 550, 625, 625, 625, 625, 500, 500, 550, 600, 600, 550, 500, 450, 400, 300, 200, 150] },
    Column { factor: 1.45, hundredths: [200, 210, 185, 190, 235, 370, 450, 580, 580, 605, 580, 570, 480, 470, 505, 530, 545, 505, 485, 450, 420, 360, 285, 210] },
    Column { factor: 1.4, hundredths: [250, 265, 220, 225, 320, 390, 450, 510, 535, 585, 535, 525, 460, 440, 460, 460, 490, 460, 470, 450, 440, 420, 370, 270] },
];

impl Column {
    pub fn percents(&self) -> Vec<f64> {
        self.hundredths.iter().map(|&share| f64::from(share) / 100.0).collect()
    }
}

pub(crate) fn nearest(factor: f64) -> &'static Column {
    let gap = |column: &Column| (column.factor - factor).abs();
    COLUMNS.iter().fold(&COLUMNS[0], |best, column| if gap(column) < gap(best) { column } else { best })
}
