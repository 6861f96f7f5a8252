//! The zip archive that holds a workbook's parts.

use crate::files::MOST_BYTES;
use miniz_oxide::{deflate::compress_to_vec, inflate};
use rawzip::{CompressionMethod, ZipArchive};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Fault {
    Damaged,
    TooLarge,
}

pub(crate) struct Package(Vec<(String, Vec<u8>)>);

impl Package {
    /// An archive may understate its sizes, so the limit holds while it is being unpacked.
    pub fn open(bytes: &[u8]) -> Result<Self, Fault> {
        let archive = ZipArchive::from_slice(bytes).map_err(|_| Fault::Damaged)?;
        let (mut parts, mut room) = (Vec::new(), MOST_BYTES);
        for header in archive.entries() {
            let header = header.map_err(|_| Fault::Damaged)?;
            if header.uncompressed_size_hint() > room as u64 {
                return Err(Fault::TooLarge);
            }
            let packed = archive.get_entry(header.wayfinder()).map_err(|_| Fault::Damaged)?.data();
            let content = match header.compression_method() {
                CompressionMethod::STORE => packed.to_vec(),
                CompressionMethod::DEFLATE => {
                    inflate::decompress_to_vec_with_limit(packed, room).map_err(|error| {
                        if error.status == inflate::TINFLStatus::HasMoreOutput {
                            Fault::TooLarge
                        } else {
                            Fault::Damaged
                        }
                    })?
                }
                _ => return Err(Fault::Damaged),
            };
            // Packed bytes count too, since many entries can point at the same ones.
            room = room.checked_sub(content.len().max(packed.len())).ok_or(Fault::TooLarge)?;
            if checksum(&content) != header.crc32() {
                return Err(Fault::Damaged);
            }
            parts.push((String::from_utf8_lossy(header.file_path().as_ref()).replace('\\', "/"), content));
        }
        Ok(Self(parts))
    }

    pub fn part(&self, name: &str) -> Option<&[u8]> {
        self.0.iter().find(|(own, _)| own.eq_ignore_ascii_case(name)).map(|(_, content)| &content[..])
    }
}

/// CRC-32, four bits at a time.
fn checksum(bytes: &[u8]) -> u32 {
    let table: [u32; 16] = std::array::from_fn(|nibble| {
        (0..4).fold(nibble as u32, |sum, _| (sum >> 1) ^ ((sum & 1) * 0xedb8_8320))
    });
    let step = |sum: u32| (sum >> 4) ^ table[(sum & 15) as usize];
    !bytes.iter().fold(!0, |sum, &byte| step(step(sum ^ u32::from(byte))))
}

/// Names and contents as a zip archive.
pub(crate) fn pack(parts: &[(String, String)]) -> Vec<u8> {
    /// Version 2.0, no flags, deflated, at midnight on 1 January 1980.
    const HOW: [u8; 10] = [20, 0, 0, 0, 8, 0, 0, 0, 0x21, 0];
    let (short, long) =
        (|value: usize| (value as u16).to_le_bytes(), |value: usize| (value as u32).to_le_bytes());
    let (mut archive, mut directory) = (Vec::new(), Vec::new());
    for (name, content) in parts {
        let packed = compress_to_vec(content.as_bytes(), 6);
        let facts = [
            &HOW[..],
            &checksum(content.as_bytes()).to_le_bytes(),
            &long(packed.len()),
            &long(content.len()),
            &short(name.len()),
            &[0; 2],
        ]
        .concat();
        directory.extend(
            [b"PK\x01\x02\x14\x00", &facts[..], &[0; 10], &long(archive.len()), name.as_bytes()].concat(),
        );
        archive.extend([b"PK\x03\x04", &facts[..], name.as_bytes(), &packed].concat());
    }
    let count = short(parts.len());
    [
        &archive[..],
        &directory,
        b"PK\x05\x06\0\0\0\0",
        &count,
        &count,
        &long(directory.len()),
        &long(archive.len()),
        &[0; 2],
    ]
    .concat()
}
