//! JSON by the protocol's rules, which stock parsers do not keep: on depth, on numbers, on ill-formed text.

pub(crate) mod members;
pub(crate) mod parse;
pub(crate) mod write;

/// The length of the start of the bytes that a JSON string holds as it is.
#[inline(always)]
fn plain_length(bytes: &[u8]) -> usize {
    const ONES: u64 = u64::MAX / 255;
    let mut length = 0;
    // Eight bytes at a time: a byte that is below what is taken from it borrows, and gets its top bit.
    for word in bytes.as_chunks().0 {
        let word = u64::from_le_bytes(*word);
        let below = |word: u64, limit: u64| word.wrapping_sub(ONES * limit) & !word;
        let found =
            below(word, 0x20) | below(word ^ (ONES * 0x22), 1) | below(word ^ (ONES * 0x5c), 1);
        if found & (ONES << 7) != 0 {
            return length + (found & (ONES << 7)).trailing_zeros() as usize / 8;
        }
        length += 8;
    }
    length
        + bytes[length..]
            .iter()
            .take_while(|&&it| it >= 0x20 && it != b'"' && it != b'\\')
            .count()
}
