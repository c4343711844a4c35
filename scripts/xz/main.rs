//! Does what `xz --check=crc32 --lzma2=pb=0,lc=4` does, since not every machine has that program.

use lzma_rust2::{CheckType, XzOptions, XzWriter};
use std::error::Error;
use std::fs;
use std::io::Write;

fn main() -> Result<(), Box<dyn Error>> {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let [from, to] = &arguments[..] else { return Err("usage: xz FROM TO".into()) };
    let mut options = XzOptions::with_preset(6);
    // Code has no alignment to exploit, and each of its bytes says much about the next.
    (options.lzma_options.pb, options.lzma_options.lc) = (0, 4);
    options.set_check_sum_type(CheckType::Crc32);
    let mut writer = XzWriter::new(Vec::new(), options)?;
    writer.write_all(&fs::read(from)?)?;
    Ok(fs::write(to, writer.finish()?)?)
}
