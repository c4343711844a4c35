//! What the user may change about the reading of a task table.

use super::{asking, outline};
use crate::task_sheet::{TableChoice, TaskSheet};

const PLAN: &str =
    "Nr,Taak,Wie,Duur,Voorganger,Ploeg\nFase 1,,,,,\n1,dig,mason,4,,\n2,pour,mixer,2,1,\n3,wire,fitter,6,1,2";

fn chosen(text: &str, choice: TableChoice) -> (String, TaskSheet) {
    let parsed = asking(text, choice).unwrap();
    (outline(&parsed.poset), parsed.table.unwrap())
}

#[test]
fn the_sheet_tells_what_was_taken() {
    let (poset, sheet) = chosen(PLAN, TableChoice::default());
    assert_eq!(poset, "dig>pour; dig>wire");
    assert_eq!((sheet.names, sheet.lists, sheet.doubts.len()), (1, vec![4], 2));
    let rows: Vec<_> = sheet.rows.iter().map(|row| (row.line, row.is_task)).collect();
    assert_eq!(rows, [(2, false), (3, true), (4, true), (5, true)]);
    assert_eq!(asking("Task,Predecessors\nA,\nB,A", TableChoice::default()).unwrap().table, None);
}

#[test]
fn columns_are_chosen() {
    let with = |names, lists, are_successors| {
        chosen(PLAN, TableChoice { names, lists, are_successors, ..TableChoice::default() }).0
    };
    assert_eq!(with(Some(2), None, None), "mason>fitter; mason>mixer");
    assert_eq!(with(None, Some(5), None), "pour>wire; dig");
    assert_eq!(with(Some(0), None, Some(true)), "2>1; 3>1");
    assert_eq!(with(Some(9), Some(9), None), "dig>pour; dig>wire");
    let durations = asking(PLAN, TableChoice { lists: Some(3), ..TableChoice::default() });
    assert!(durations.unwrap_err().to_string().contains("“4” is not one of the tasks"));
}

#[test]
fn a_chosen_row_is_no_doubt_and_stays_chosen_when_it_moves() {
    let keys: Vec<String> =
        chosen(PLAN, TableChoice::default()).1.rows.into_iter().map(|row| row.key).collect();
    let choice = TableChoice {
        are_successors: Some(false),
        kept: vec![keys[0].clone()],
        left_out: vec![keys[3].clone()],
        ..TableChoice::default()
    };
    let (poset, sheet) = chosen(&format!("\n{PLAN}"), choice);
    assert_eq!((&*poset, sheet.doubts), ("dig>pour; Fase 1", vec![]));
}
