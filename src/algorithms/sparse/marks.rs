//! A set of places that gives them back in order, in a few steps each however many there could be.

const PER_WORD: usize = u64::BITS as usize;

/// A bit for each place, under a smaller set that marks the words in use.
pub struct Marks {
    words: Vec<u64>,
    words_in_use: Option<Box<Marks>>,
    /// No word before this one is in use.
    lowest: usize,
}

impl Marks {
    /// An empty set of places below `count`.
    pub fn new(count: usize) -> Marks {
        let words = count.div_ceil(PER_WORD).max(1);
        let words_in_use = (words > 1).then(|| Box::new(Marks::new(words)));
        Marks { words: vec![0; words], words_in_use, lowest: 0 }
    }

    #[inline]
    pub fn insert(&mut self, place: usize) {
        let word = &mut self.words[place / PER_WORD];
        if *word == 0
            && let Some(in_use) = &mut self.words_in_use
        {
            in_use.insert(place / PER_WORD);
            self.lowest = self.lowest.min(place / PER_WORD);
        }
        *word |= 1 << (place % PER_WORD);
    }

    #[inline]
    fn first(&mut self) -> Option<usize> {
        if self.words[self.lowest] == 0 {
            self.lowest = self.words_in_use.as_mut()?.first()?;
        }
        let word = self.words[self.lowest];
        Some(self.lowest * PER_WORD + word.trailing_zeros() as usize)
    }

    #[inline]
    fn remove(&mut self, place: usize) {
        let word = &mut self.words[place / PER_WORD];
        *word &= !(1 << (place % PER_WORD));
        if *word == 0
            && let Some(in_use) = &mut self.words_in_use
        {
            in_use.remove(place / PER_WORD);
        }
    }

    #[inline]
    pub fn pop_first(&mut self) -> Option<usize> {
        let place = self.first()?;
        self.remove(place);
        Some(place)
    }
}

#[cfg(test)]
mod tests {
    use super::Marks;

    #[test]
    fn places_come_back_in_order_and_once() {
        let mut marks = Marks::new(300_000);
        for place in [299_999, 4096, 63, 64, 4096, 0] {
            marks.insert(place);
        }
        assert_eq!([marks.pop_first(), marks.pop_first()], [Some(0), Some(63)]);
        marks.insert(4095);
        let rest: Vec<_> = std::iter::from_fn(|| marks.pop_first()).collect();
        assert_eq!(rest, [64, 4095, 4096, 299_999]);
    }
}
