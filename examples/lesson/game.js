// The diagrams, the replay and the puzzle are all in index.html. Only the picture needs a script.
import 'tic-tac-toe-element/board';
import 'tic-tac-toe-element/puzzle';
import 'tic-tac-toe-element/replay';
import { toSvg } from 'tic-tac-toe-element/svg';

const svg = toSvg({
  look: 'stones',
  size: 15,
  moves: document.querySelector('tic-tac-toe-replay').textContent,
  numbers: true,
  line: 'k5 k6 k7 k8 k9',
  crop: 'auto',
  coordinates: true,
  title: 'The four and three',
});

const address = `data:image/svg+xml,${encodeURIComponent(svg)}`;
document.querySelector('#picture').src = address;
document.querySelector('#save').href = address;
