//! Edge lists, task tables, matrices and PSPLIB.

use super::{reads, refuses};
use crate::Format::{Edges, Matrix, Psplib, Relations, Sage, Tasks};

#[test]
fn edge_lists() {
    reads(
        Edges,
        "# tsort\na b c c d e\ng g\nb d # why",
        "a>b; b>d; d>e; c; g",
        &["two names at a time", "Lists of neighbours"],
    );
    reads(Edges, "a b {'w': 1, 'x': 2}\nb c {}", "a>b; b>c", &["passed over"]);
    reads(Edges, "1 2 0.5\n2 3 7", "1>2; 2>3", &["passed over"]);
    reads(Edges, "mix it,\"bake, cool\"\nmix it,ice", "mix it>bake, cool; mix it>ice", &[]);
    reads(Edges, "Task 1,Task 2\nTask 2,Task 3\nTask 3,x", "Task 1>Task 2; Task 2>Task 3; Task 3>x", &[]);
    reads(Edges, "start end\nstart a", "start>a; start>end", &[]);
    refuses("a b\nb c d\nb d", &["line 2", "found 3"]);
    refuses("A,3,-\nB,2,A", &["header"]);
}

#[test]
fn edge_lists_with_headers() {
    reads(Edges, "Weight;Target;Source\n1;b;a", "a>b", &["other columns"]);
    reads(Edges, "Prereq,Course\nNone,a\nb,c", "b>c; a", &["headings", "no element"]);
    reads(Edges, "left,right\na,b\nb,c", "a>b; b>c; left>right", &["If it is a header"]);
    reads(Edges, "from,to\na,dig\nDig,b", "Dig>b; a>dig", &["headings", "letter case"]);
    reads(Edges, "left,right\n1,2\n2,3", "1>2; 2>3", &["headings"]);
}

#[test]
fn edge_lists_with_counts() {
    reads(Edges, "4 2\n1 2\n1 3", "1>2; 1>3; 4", &["If it is an edge"]);
    reads(Edges, "4\n0 1\n0 2", "0>1; 0>2; 3", &["number of elements"]);
    reads(Edges, "1 2\n2 3\n3 4", "1>2; 2>3; 3>4", &[]);
    reads(Edges, "3\n01 02\n02 03", "01>02; 02>03", &["passed over"]);
    refuses("4\n3\n0 1\n0 2", &["3 edges", "has 2"]);
}

#[test]
fn both_readings_are_offered_where_neither_is_clear() {
    assert_eq!(
        reads(Relations, "wash up\ngo home", "go home; wash up", &["Edge list", "No sign"]).other_formats(),
        [Edges]
    );
    assert_eq!(reads(Matrix, "0 1\n0 0", "1>2", &["Edge list"]).other_formats(), [Edges]);
    assert_eq!(reads(Matrix, "[[0,1],[0,0]]", "1>2", &["Sage"]).other_formats(), [Sage]);
}

#[test]
fn task_tables_with_any_separator() {
    for text in [
        "Task,Days,Predecessors\nA,3,na\nB,2,\nC,4,A B",
        "sep=;\nTASK;DAYS;IMMEDIATE PREDECESSOR(S)\nA;1,5;–\n;;\nB;2;None\nC;4;\"A;B\"",
        "| Task | Depends on |\n|---|:-:|\n| A | |\n| B | - |\n| C | A and B |",
        "Task   Most likely   Predecessors\nA      3             -\nB      2             -\nC      4             A, B",
        "task days deps\nA 3 -\nB 2 -\nC 4 A B",
        ",task,dependsOn,cost\n0,A,[],1\n1,B,[],1\n2,C,\"['A', 'B']\",1",
        "Task,Predecessor 1,Predecessor 2\nC,A,B\nA,,\nB,,",
        "Task,Predecessors\nA\nB\nC,A,B",
        "Task,Start,End,Predecessors\nA,1,2,\nB,1,2,\nC,3,4,A B",
        "Predecessors,Task\n,A\n,B\n\"A,B\",C",
        "Activity,Successors\nA,C\nB,C\nC,",
        "#,Task Name,Predecessors\n1,A,\n2,B,\n3,C,\"1,2\"",
        "ID,Task,Predecessors\n1,A,\n2,B,\n3,C,\"A\nB\"",
    ] {
        reads(Tasks, text, "A>C; B>C", &[]);
    }
}

#[test]
fn task_tables_say_what_they_guess() {
    reads(
        Tasks,
        "Course prerequisites,\nCourse,Prerequisites\nCS 1,\nCS 2,cs 1",
        "CS 1>CS 2",
        &["above", "letter case"],
    );
    reads(Tasks, "ID,Name,Predecessors\n1,Dig,\n2,Fill,1SS+2 days", "Dig>Fill", &["lag"]);
    reads(Tasks, "Task,Days,Predecessors\nDig,2,\nFill,1,1\nTotal,3,", "Dig>Fill", &["as rows", "no task"]);
    reads(Tasks, "Course,Prerequisite\nB,A\nC,B", "A>B; B>C", &["without a row"]);
    refuses("Task,Predecessors\nA,\nB,\"A, Big job\"", &["line 3", "“Big job”"]);
    refuses("ID,Task,Predecessors\n1,a,\n2,b,\n4,c,\n5,d,3", &["line 5", "“3”"]);
    refuses("Task,Related\nA,\nB,A", &["no column headed"]);
    refuses("Task,Predecessors,Days\nA,,1\nB,,1\nC,A,B,2", &["line 4", "4 cells"]);
    refuses("Task,Predecessors\nA,\nB,\"A\nC,B", &["line 3", "never closed"]);
}

#[test]
fn matrices_as_programs_print_them() {
    for text in [
        "1 1 0\n0 1 0\n0 0 1",
        "FALSE\tTRUE\tFALSE\nFALSE\tFALSE\tFALSE\nFALSE\tFALSE\tFALSE",
        "0.0e+00 1.0e+00 0.0e+00\n0.0e+00 0.0e+00 0.0e+00\n0.0e+00 0.0e+00 0.0e+00",
        "[0 1 0]\n[0 0 0]\n[0 0 0]",
        "A = [0 1 0; 0 0 0\n0 0 0];",
        "array([[0., 1.,\n 0.],\n [0., 0., 0.],\n [0., 0., 0.]], dtype=float32)",
        "     [,1] [,2] [,3]\n[1,]    0    1    0\n[2,]    0    0    0\n[3,]    0    0    0",
    ] {
        reads(Matrix, text, "1>2; 3", &[]);
    }
    reads(Matrix, "3\n0 1 0\n0 0 0\n0 0 0", "1>2; 3", &["above"]);
    reads(Matrix, "010\n000\n001", "1>2; 3", &["Relations"]);
}

#[test]
fn matrices_with_names() {
    for text in [
        "a b c\n0 1 0\n0 0 0\n0 0 0",
        "a,0,1,0\nb,0,0,0\nc,0,0,0",
        "  a b c\na 0 1 0\nb 0 0 0\nc 0 0 0",
        "name;c;b;a\na;0;1;0\nb;0;0;0\nc;0;0;0",
        ",,a,b,c\n,a,0,1,0\n,b,0,0,0\n,c,0,0,0",
        "\"\",\"a\",\"b\",\"c\"\n\"1\",0,1,0\n\"2\",0,0,0\n\"3\",0,0,0",
    ] {
        reads(Matrix, text, "a>b; c", &[]);
    }
    reads(Matrix, ",A,É\na,0,1\ne\u{301},0,0", "a>e\u{301}", &[]);
    reads(Matrix, ",a,b,c\na,,x,\nb,,,\nc,,,", "a>b; c", &["read as 0"]);
    reads(Matrix, ",0,1\n0,0,1\n1,0,0", "0>1", &[]);
}

#[test]
fn broken_matrices() {
    refuses("0 1 0\n0 0 1", &["square"]);
    refuses("0 1 0 0\n0 0 2 0\n0 0 0 0\n0 0 0 0", &["line 2", "“2”"]);
    refuses("0 1 0 0\n0 0 1\n0 0 0 0\n0 0 0 0", &["line 2", "3 entries"]);
    refuses("0 NA 0 0\n0 0 1 0\n0 0 0 0\n0 0 0 0", &["line 1", "“NA”"]);
    refuses("0 1 0 0\nO 0 1 0\n0 0 0 0\n0 0 0 0", &["line 2", "“O”"]);
    refuses("0 2 0\n0 0 3\n0 0 0", &["“2”"]);
    refuses(",x,y\na,0,1\nb,0,0", &["“x”", "no row"]);
}

#[test]
fn psplib_checks_its_counts() {
    let file = |jobs, rows| {
        format!(
            "***\njobs (incl. supersource/sink ):  {jobs}\nPRECEDENCE RELATIONS:\njobnr. #modes #successors successors\n{rows}\n***\n1 1 0"
        )
    };
    reads(Psplib, &file(3, "1 3 2 2 3\n2 1 0\n3 1 0"), "1>2; 1>3", &[]);
    refuses(&file(2, "1 1 2 2\n2 1 0"), &["line 5", "2 successors"]);
    refuses(&file(3, "1 1 1 2\n2 1 0"), &["3 jobs"]);
    refuses("PRECEDENCE RELATIONS:\njobnr.\n***", &["line 1", "no jobs"]);
}

#[test]
fn a_bad_entry_in_the_first_row_of_a_matrix_is_named() {
    let error = crate::parse(",a,b,c\na,NaN,1,0\nb,0,0,0\nc,0,0,0\n", None).unwrap_err();
    assert_eq!(error.to_string(), "On line 2: expected 0 or 1 in column 2, but found “NaN”.");
}

#[test]
fn a_written_matrix_holds_no_formula_whatever_the_separator() {
    let poset = hasse_poset::Poset::new(&["=1+1", "a;=1+1", "b; @c", "＝1"], &[]).unwrap();
    let text = crate::write(&poset, Matrix).unwrap();
    let mut cells = text.split([',', ';', '\n']).map(|cell| cell.trim_start_matches(['"', ' ']));
    assert!(!cells.any(|cell| cell.starts_with(['=', '@', '＝'])), "{text}");
    assert_eq!(crate::parse(text, None).unwrap().poset, poset);
}
