//! A secret leaves no copy in the process once it is dropped. This is a program of its own, so that no other test
//! reuses the memory that was freed.
#![cfg(target_os = "linux")]
#![allow(clippy::unwrap_used)]

use std::fs::File;
use std::os::unix::fs::FileExt;

use maacew_client::document::Document;
use maacew_client::native::{PrivateFile, files};
use maacew_client::sealed::SealedFile;
use maacew_client::text;
use serde::{Deserialize, Serialize};
use zeroize::{Zeroize, Zeroizing};

#[derive(Serialize, Deserialize)]
struct Secret {
    text: String,
}

impl Document for Secret {
    const FORMAT: &'static str = "maacew/test-secret/1";
}

impl Drop for Secret {
    fn drop(&mut self) {
        self.text.zeroize();
    }
}

/// A run of one letter, which no constant in the program has.
fn secret(letter: u8) -> Zeroizing<Vec<u8>> {
    Zeroizing::new(vec![letter; 3000])
}

/// Whether the process's writable memory has a run of `letter`. A freed block keeps all but its first bytes.
fn is_in_memory(letter: u8, buffer: &mut [u8]) -> bool {
    let memory = File::open("/proc/self/mem").unwrap();
    let maps = std::fs::read_to_string("/proc/self/maps").unwrap();
    let mut is_found = false;
    for line in maps.lines().filter(|line| line.contains(" rw")) {
        let mut bounds = line.split(['-', ' ']).map(|digits| u64::from_str_radix(digits, 16));
        let (start, end) = (bounds.next().unwrap().unwrap(), bounds.next().unwrap().unwrap());
        for offset in (start..end).step_by(buffer.len()) {
            let length = buffer.len().min((end - offset) as usize);
            let read = memory.read_at(&mut buffer[..length], offset).unwrap_or(0);
            is_found |=
                buffer[..read].as_chunks::<256>().0.iter().any(|chunk| chunk.iter().all(|byte| *byte == letter));
            buffer.fill(0);
        }
    }
    is_found
}

#[tokio::test]
async fn a_passphrase_and_a_decrypted_file_leave_no_copy() {
    let folder = tempfile::tempdir().unwrap();
    let path = |name: &str| folder.path().join(name);
    let buffer = &mut vec![0; 1 << 16];

    std::fs::write(path("passphrase"), secret(b'p')).unwrap();
    let bytes = Zeroizing::new(files::read(&path("passphrase"), 4096).unwrap());
    let passphrase = text::decode_secret(&bytes).unwrap();
    drop((bytes, passphrase));
    assert!(!is_in_memory(b'p', buffer));

    let content = Secret { text: str::from_utf8(&secret(b'w')).unwrap().into() };
    drop(SealedFile::create(PrivateFile::new(path("wallet")), "passphrase", content).await.unwrap());
    let file = SealedFile::<Secret>::open(PrivateFile::new(path("wallet")), "passphrase").await.unwrap();
    assert_eq!(file.content().text.len(), 3000);
    drop(file);
    assert!(!is_in_memory(b'w', buffer));

    // The search does find what the path for ordinary text leaves behind.
    drop(Zeroizing::new(text::decode(&secret(b't')).unwrap()));
    assert!(is_in_memory(b't', buffer));
}
