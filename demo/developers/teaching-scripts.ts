// A file of its own, so that only those who scroll to these tags fetch them.
import 'tic-tac-toe-element/board';
import 'tic-tac-toe-element/puzzle';
import 'tic-tac-toe-element/replay';
