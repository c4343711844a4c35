use crate::tests::{fails, outline};
use crate::{Format, parse};
use hasse_poset::error::ErrorCode::{self, Limit, Syntax};
use hasse_poset::testing::seeded;
use proptest::prelude::*;
use std::io::{Cursor, Read, Write};
use zip::write::SimpleFileOptions;
use zip::{ZipArchive, ZipWriter};

const SHEET: &str = "xl/worksheets/sheet1.xml";

fn fixture(name: &str) -> Vec<u8> {
    std::fs::read(format!("{}/../../tests/fixtures/figures/{name}", env!("CARGO_MANIFEST_DIR"))).unwrap()
}

/// A fixture with one of its files changed.
fn edited(name: &str, part: &str, edit: impl Fn(&str) -> String) -> Vec<u8> {
    let mut old = ZipArchive::new(Cursor::new(fixture(name))).unwrap();
    let mut new = ZipWriter::new(Cursor::new(vec![]));
    for index in 0..old.len() {
        let mut file = old.by_index(index).unwrap();
        let mut text = String::new();
        file.read_to_string(&mut text).unwrap();
        let name = String::from_utf8_lossy(file.name_raw());
        new.start_file(&*name, SimpleFileOptions::default()).unwrap();
        new.write_all(if name == part { edit(&text) } else { text }.as_bytes()).unwrap();
    }
    new.finish().unwrap().into_inner()
}

#[test]
fn each_kind_of_table_is_read_from_a_workbook() {
    for (name, format, expected, note) in [
        (
            "scores.xlsx",
            Format::Scores,
            "fir>ash; fir>élm",
            "“Trees” was read, and the other 2 were left out",
        ),
        ("scores.ods", Format::Scores, "fir>ash; fir>élm", "“Trees” was read."),
        ("edges.xlsx", Format::Edges, "1>2; 1>a, b", "“Edges” was read."),
        ("tasks.xlsx", Format::Tasks, "Dig>Pour; Order>Pour", "“Plan” was read."),
        ("matrix.ods", Format::Matrix, "a>b; a>c", "“Order” was read."),
    ] {
        let parsed = parse(fixture(name), None).unwrap_or_else(|error| panic!("{name}: {error}"));
        assert_eq!((parsed.format, outline(&parsed.poset).as_str()), (format, expected), "{name}");
        assert!(parsed.notes.iter().any(|known| known.contains(note)), "{:?}", parsed.notes);
    }
}

#[test]
fn a_small_file_cannot_unpack_into_a_huge_one() {
    let far = r#"<row r="1048576"><c r="XFD1048576"><v>1</v></c></row></sheetData>"#;
    fails(Limit, edited("edges.xlsx", SHEET, |xml| xml.replace("</sheetData>", far)), &["million cells"]);
    fails(Limit, edited("edges.xlsx", SHEET, |xml| xml.to_owned() + &" ".repeat(17 << 20)), &["Unpacked"]);
    let counted = |xml: &str| xml.replace("uniqueCount=\"", "uniqueCount=\"99999999");
    assert_eq!(
        parse(edited("tasks.xlsx", "xl/sharedStrings.xml", counted), None),
        parse(fixture("tasks.xlsx"), None)
    );
    let swollen = |tag: &str, extra: &str| {
        edited("scores.ods", "content.xml", |xml| xml.replace(tag, &format!("{tag}{extra}")))
    };
    fails(Limit, swollen("<table:table-row", " table:number-rows-repeated=\"1000000\""), &["limit"]);
    let spaced = swollen("<text:p>", "<text:s text:c=\"2000000000\"/>");
    assert_eq!(parse(spaced, None), parse(fixture("scores.ods"), None));
}

#[test]
fn the_empty_rows_that_end_a_sheet_cost_nothing() {
    let padding = r#"<table:table-row table:number-rows-repeated="1048000"><table:table-cell
        table:number-columns-repeated="16384"/></table:table-row></table:table>"#;
    let bytes = edited("scores.ods", "content.xml", |xml| xml.replace("</table:table>", padding));
    assert_eq!(parse(bytes, None).unwrap().poset.len(), 3);
}

#[test]
fn what_is_no_sound_workbook_is_refused() {
    let cut = |xml: &str| xml.split("</table:table>").next().unwrap().to_owned();
    fails(Syntax, edited("scores.ods", "content.xml", cut), &["damaged"]);
    fails(Syntax, &fixture("edges.xlsx")[..900], &["cut short"]);
    let document = edited("scores.ods", "mimetype", |kind| kind.replace("spreadsheet", "text"));
    fails(Syntax, document, &["not an .xlsx or .ods"]);
}

#[test]
fn a_formula_without_a_value_gets_a_note() {
    let formula = r#"<row r="9"><c r="A9"><f>A2</f><v/></c></row></sheetData>"#;
    let excel = edited("edges.xlsx", SHEET, |xml| xml.replace("</sheetData>", formula));
    let formula =
        r#"<table:table-row><table:table-cell table:formula="of:=1"/></table:table-row></table:table>"#;
    let open_document = edited("scores.ods", "content.xml", |xml| xml.replace("</table:table>", formula));
    for bytes in [excel, open_document] {
        assert!(parse(bytes, None).unwrap().notes.iter().any(|note| note.contains("without its value")));
    }
}

#[test]
fn each_kind_of_cell_is_read_as_it_shows() {
    let text = |bytes: Vec<u8>| super::to_text(&bytes).unwrap().0;
    let rows = r#"<sheetData><row><c t="inlineStr"><is><r><t>R&amp;</t></r><r><t>D</t></r><rPh><t>x</t></rPh></is></c>
        <c s=""><v>2.2999999999999998</v></c><c r="D1" t="b"><v>1</v></c></row>
        <row r="3"><c r="B3" t="str"><f>A1</f><v>1e3</v></c><c t="e"><v>#N/A</v></c></row></sheetData></worksheet>"#;
    let sheet = |xml: &str| [xml.split("<sheetData>").next().unwrap(), rows].concat();
    assert_eq!(text(edited("edges.xlsx", SHEET, sheet)), "R&D\t2.3\t\ttrue\n\n\t1e3\t\"#N/A\"\t");

    let content = r#"<document><style name="off"><table-properties display="false"/></style>
        <table name="Hidden" style-name="off"><table-row><table-cell value="1" number-columns-repeated="2"/></table-row></table>
        <table name="Shown"><table-row number-rows-repeated="2">
        <table-cell><annotation><p>no</p></annotation><p>a<s/>b</p><p>c</p></table-cell>
        <covered-table-cell/><table-cell value="0.25" number-columns-repeated="2"><p>25%</p></table-cell>
        </table-row></table></document>"#;
    assert_eq!(
        text(edited("scores.ods", "content.xml", |_| content.into())),
        ["a b c\t\t0.25\t0.25"; 2].join("\n")
    );
}

/// XlsxWriter wrote the fixture from these very strings, times and durations.
#[test]
fn escapes_seconds_and_durations_are_read_as_they_show() {
    let (text, _) = super::to_text(&fixture("times.xlsx")).unwrap();
    let expected = [
        "Dig the hole\tkeep_x000D_this",
        "2024-12-31 18:00:05\t2024-12-31 18:00:06",
        "2024-12-31 18:00\t2000-02-29",
        "12:00:00\t00:01:30.25",
        "36:05:00\t1:30:07",
    ];
    assert_eq!(text.lines().collect::<Vec<_>>(), expected);
}

/// Ann walked 20 miles in 9 hours, Bob 30 in 36, and Cy 40 in 12.
#[test]
fn durations_beside_names_are_scores() {
    assert_eq!(outline(&parse(fixture("laps.xlsx"), None).unwrap().poset), "bob>ann; cy>ann");
}

#[test]
fn a_file_that_understates_its_size_is_refused() {
    let mut bytes = edited("edges.xlsx", SHEET, |xml| xml.to_owned() + &" ".repeat(17 << 20));
    let size = ZipArchive::new(Cursor::new(&bytes)).unwrap().by_name(SHEET).unwrap().size() as u32;
    let places: Vec<usize> =
        (0..bytes.len()).filter(|&at| bytes[at..].starts_with(&size.to_le_bytes())).collect();
    assert_eq!(places.len(), 2, "the size stands ahead of the file and in the directory");
    for at in places {
        bytes[at..at + 4].copy_from_slice(&5000u32.to_le_bytes());
    }
    assert!(matches!(parse(bytes, None).unwrap_err().code(), Limit | Syntax));
}

#[test]
fn a_sheet_that_is_not_read_may_be_past_the_limits() {
    let huge = r#"</table:table><table:table table:name="Huge"><table:table-row table:number-rows-repeated="9000">
        <table:table-cell office:value="1" table:number-columns-repeated="9000"/></table:table-row></table:table>"#;
    let bytes = edited("scores.ods", "content.xml", |xml| xml.replace("</table:table>", huge));
    assert_eq!(outline(&parse(bytes, None).unwrap().poset), "fir>ash; fir>élm");
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn a_damaged_workbook_is_read_or_refused(at: prop::sample::Index, slip in "[0-9A-Z<>/\"-]{0,12}") {
        let others = ["xl/workbook.xml", "xl/styles.xml", "xl/sharedStrings.xml", "xl/_rels/workbook.xml.rels"];
        let parts = others.map(|part| ("times.xlsx", part));
        for (name, part) in parts.into_iter().chain([("tasks.xlsx", SHEET), ("matrix.ods", "content.xml")]) {
            // Most of the XML is names, so the slip goes at the start of a value.
            let bytes = edited(name, part, |xml| {
                let starts: Vec<usize> = xml.match_indices(['"', '>']).map(|(at, _)| at + 1).collect();
                let (before, after) = xml.split_at(*at.get(&starts));
                [before, &slip, after].concat()
            });
            prop_assert_ne!(parse(bytes, None).err().map(|error| error.code()), Some(ErrorCode::Argument));
        }
    }
}
