//! FASTA: sequences of DNA or protein, each under a header line that starts with `>`.

/// Fewer letters than this could be a word in a quoted reply, unless they are DNA in capitals.
const FEWEST_BASES: usize = 12;
/// Almost any word in capitals is a protein, so only a long unbroken line counts as one.
const FEWEST_AMINO_ACIDS: usize = 20;

pub struct Fasta {
    /// A line end stands between two records, so that no match can run from one into the next.
    pub sequence: String,
    pub records: usize,
}

impl Fasta {
    pub fn has_both_cases(&self) -> bool {
        self.sequence.bytes().any(|byte| byte.is_ascii_lowercase())
            && self.sequence.bytes().any(|byte| byte.is_ascii_uppercase())
    }
}

/// `None` unless the text is surely FASTA.
pub fn read(text: &str) -> Option<Fasta> {
    if !text.trim_start().starts_with(['>', ';']) {
        return None;
    }
    let mut fasta = Fasta {
        sequence: String::new(),
        records: 0,
    };
    let mut longest_run = 0;
    for line in text
        .lines()
        .map(str::trim)
        .filter(|line| !line.is_empty() && !line.starts_with(';'))
    {
        if line.starts_with('>') {
            fasta.records += 1;
            if !fasta.sequence.is_empty() && !fasta.sequence.ends_with('\n') {
                fasta.sequence.push('\n');
            }
        } else if fasta.records > 0
            && line
                .bytes()
                .all(|byte| byte.is_ascii_alphabetic() || b"*- ".contains(&byte))
        {
            for run in line.split(' ') {
                longest_run = longest_run.max(run.len());
                fasta.sequence += run;
            }
        } else {
            return None;
        }
    }
    fasta.sequence.truncate(fasta.sequence.trim_end().len());
    is_sequence(&fasta.sequence, longest_run).then_some(fasta)
}

fn is_sequence(sequence: &str, longest_run: usize) -> bool {
    let letters = || sequence.bytes().filter(u8::is_ascii_alphabetic);
    let count = letters().count();
    let bases = letters()
        .filter(|letter| b"ACGTUN".contains(&letter.to_ascii_uppercase()))
        .count();
    let is_in_capitals = letters().all(|letter| letter.is_ascii_uppercase());
    // A few of the letters of DNA may be codes for "one of these bases".
    let is_dna =
        10 * bases >= 9 * count && longest_run > 3 && (count >= FEWEST_BASES || is_in_capitals);
    count > 0 && (is_dna || (is_in_capitals && longest_run >= FEWEST_AMINO_ACIDS))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn headers_and_line_ends_go() {
        let files = [
            (">a\nGAT\u{43}\nGA\n", "GATCGA"),
            (
                "; old\n>a b\nacgtacgt acgt\n\n>empty\n>c\nNNRACGTACG \n",
                "acgtacgtacgt\nNNRACGTACG",
            ),
            (
                ">sp|P1\nMKWVTFISLLFLFSSAYSRGV\nFRR*",
                "MKWVTFISLLFLFSSAYSRGVFRR*",
            ),
        ];
        for (file, sequence) in files {
            assert_eq!(read(file).unwrap().sequence, sequence);
        }
    }

    #[test]
    fn a_text_that_merely_starts_so_stays_text() {
        for text in [
            "> quoted",
            "> who?\ncat",
            "> hi\nHELLO\nWORLD",
            ">\nI CAN ACT AT A TAG",
            ">a\nACGT, he said",
            ">>> 1\n1",
            "; a\nACGTACGT",
        ] {
            assert!(read(text).is_none(), "{text}");
        }
    }
}
