//! Formats that are known and not read. An error names them, and says how to get the matrix out.

use super::filling::count;
use super::lines::content_lines;
use crate::base::error::Error;

/// What a format is called after "it is", and the way out.
type Known = (&'static str, &'static str);

const AS_TABLE: &str = "export the matrix as a table, such as CSV";
const COMPRESSED: Known = ("compressed", "unpack it first");
const SPREADSHEET: Known = ("a spreadsheet or an archive", "read(path) opens a spreadsheet");
const MATLAB: Known =
    ("a MAT-file", "in MATLAB, write it with writematrix; in Octave, with save -text");
const OF_R: Known = ("R's own format", "in R, write it with write.csv");
const PICKLE: Known = ("a Python pickle", "in NumPy, write it with numpy.save");

const BY_FIRST_BYTES: [(&[u8], Known); 20] = [
    (b"\x1f\x8b", COMPRESSED),
    (b"\xfd7zXZ", COMPRESSED),
    (b"\x28\xb5\x2f\xfd", COMPRESSED),
    (b"7z\xbc\xaf", COMPRESSED),
    (b"PK\x03\x04", SPREADSHEET),
    (b"\xd0\xcf\x11\xe0", SPREADSHEET),
    (b"\x93NUMPY", ("NumPy's format", "read(path) opens it")),
    (b"Octave-1-", ("Octave's binary format", "in Octave, write it with save -text")),
    (b"\x89HDF", ("HDF5", AS_TABLE)),
    (b"PAR1\x15", ("Parquet", AS_TABLE)),
    (b"ARROW1\0", ("Arrow", AS_TABLE)),
    (b"SQLite format 3\0", ("an SQLite database", AS_TABLE)),
    (b"X\n\0\0\0", OF_R),
    (b"RDX2\n", OF_R),
    (b"RDX3\n", OF_R),
    (b"\x80\x04\x95", PICKLE),
    (b"\x80\x05\x95", PICKLE),
    (b"%PDF-", ("a PDF", "copy the matrix out as text")),
    (b"\x89PNG", ("a picture", "type the matrix in")),
    (b"\xff\xd8\xff", ("a picture", "type the matrix in")),
];

const POLYHEDRON: Known = (
    "a polyhedron in the format of cddlib and lrs",
    "save the rows between begin and end as a table, without the line of sizes",
);
const QUASI_CYCLIC: Known = (
    "a quasi-cyclic code, whose entries are the shifts of blocks",
    "convert it to .alist; without its first line, format = \"table\" reads the shifts",
);

/// These count only where the file cannot be read otherwise.
const BY_EXTENSION: [(&str, Known); 8] = [
    ("ine", POLYHEDRON),
    ("ext", POLYHEDRON),
    ("qc", QUASI_CYCLIC),
    ("mps", ("a linear program in the MPS format", AS_TABLE)),
    ("lp", ("a linear program in the LP format", AS_TABLE)),
    ("cnf", ("a formula in the DIMACS format", AS_TABLE)),
    ("g6", ("a graph in the format graph6", AS_TABLE)),
    ("poly", ("an object of polymake", AS_TABLE)),
];

/// For a file that is no text.
pub fn binary(name: &str, bytes: &[u8]) -> Option<Error> {
    let (kind, advice) = match bytes {
        [b'B', b'Z', b'h', _, b'1', b'A', b'Y', ..] => COMPRESSED,
        _ if bytes.starts_with(b"MATLAB ") && bytes.contains(&0) => MATLAB,
        _ => BY_FIRST_BYTES.iter().find(|known| bytes.starts_with(known.0))?.1,
    };
    Some(Error::invalid(format!("{name} is not a text file: it is {kind}")).with_hint(advice))
}

fn refusal(name: &str, (kind, advice): Known) -> Error {
    Error::invalid(format!("{name} is {kind}, and that is not read")).with_hint(advice)
}

/// For a text that could pass for a table with another meaning.
pub fn by_content(name: &str, extension: &str, text: &str) -> Option<Error> {
    let lines = Vec::from_iter(content_lines(text).take(30));
    let is_size = |line: &str| {
        line.ends_with(" integer") || line.ends_with(" rational") || line.ends_with(" real")
    };
    if lines.windows(2).any(|pair| pair[0] == "begin" && is_size(pair[1])) {
        return Some(refusal(name, POLYHEDRON));
    }
    if lines.first()?.starts_with("amb_space ") {
        return Some(refusal(
            name,
            ("an input of Normaliz", "save the rows of one block as a table"),
        ));
    }
    let sizes: Vec<_> = lines[0].split_whitespace().take(4).map(count).collect::<Option<_>>()?;
    let width = lines.get(1)?.split_whitespace().count();
    (extension == "qc" && sizes.len() == 3 && sizes[..2].contains(&width))
        .then(|| refusal(name, QUASI_CYCLIC))
}

/// For a text that could not be read.
pub fn by_extension(name: &str, extension: &str) -> Option<Error> {
    let (_, known) = BY_EXTENSION.iter().find(|known| known.0 == extension)?;
    Some(refusal(name, *known))
}
