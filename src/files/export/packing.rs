//! Text made short, with a checksum: what links and hand-ins carry. `docs/formats.md` gives the format.

use miniz_oxide::deflate::core::{CompressorOxide, TDEFLFlush, compress_to_output};
use miniz_oxide::inflate::TINFLStatus;
use miniz_oxide::inflate::core::{DecompressorOxide, decompress, inflate_flags};
use miniz_oxide::{DataFormat, MZ_ADLER32_INIT, mz_adler32_oxide};

/// Deflate's preset dictionary: typical projects, so that a link spells out only what differs
/// and its QR code can be read across a room. Links already given out depend on every byte of it.
const DICTIONARY: &[u8] = include_bytes!("link-dictionary-1.txt");

pub(crate) enum Fault {
    Damaged,
    TooLarge,
}

fn checksum(bytes: &[u8]) -> [u8; 4] {
    mz_adler32_oxide(MZ_ADLER32_INIT, bytes).to_be_bytes()
}

pub(crate) fn pack(bytes: &[u8]) -> Vec<u8> {
    let (mut compressor, mut packed) = (Box::<CompressorOxide>::default(), Vec::new());
    compressor.set_format_and_level(DataFormat::Raw, 9);
    // The dictionary goes through first, and what it gives is dropped: the reader has it already.
    for (input, flush) in [(DICTIONARY, TDEFLFlush::Sync), (bytes, TDEFLFlush::Finish)] {
        packed.clear();
        compress_to_output(&mut compressor, input, flush, |part| {
            packed.extend_from_slice(part);
            true
        });
    }
    packed.extend(checksum(bytes));
    packed
}

pub(crate) fn unpack(packed: &[u8], most_bytes: usize) -> Result<String, Fault> {
    let (mut input, sum) = packed.split_last_chunk::<4>().ok_or(Fault::Damaged)?;
    let (mut decompressor, mut output) = (Box::<DecompressorOxide>::default(), DICTIONARY.to_vec());
    let (mut filled, most) = (DICTIONARY.len(), DICTIONARY.len() + most_bytes);
    loop {
        output.resize((4 * output.len()).min(most + 1), 0);
        let flags = inflate_flags::TINFL_FLAG_USING_NON_WRAPPING_OUTPUT_BUF;
        let (status, taken, given) = decompress(&mut decompressor, input, &mut output, filled, flags);
        (input, filled) = (input.get(taken..).unwrap_or_default(), filled + given);
        match status {
            _ if filled > most => return Err(Fault::TooLarge),
            TINFLStatus::HasMoreOutput => {}
            TINFLStatus::Done => break,
            _ => return Err(Fault::Damaged),
        }
    }
    output.truncate(filled);
    output.drain(..DICTIONARY.len());
    String::from_utf8(output).ok().filter(|text| checksum(text.as_bytes()) == *sum).ok_or(Fault::Damaged)
}
