import '@fontsource-variable/inter';
import '../styles/tokens.css';
import '../styles/base.css';
import '../styles/controls.css';
import { playExported, playLinked } from './play';

// An exported page holds its graph. The bare player stands in for an embed whose sandbox cannot load the app.
const text = document.getElementById('cyclide-graph')!.textContent;
void (text ? playExported(text) : playLinked());
