import '@fontsource-variable/inter';
import '../../ui/styles/tokens.css';
import '../../ui/styles/base.css';
import '../../ui/styles/controls.css';
import { playExported, playLinked } from './play';

// An exported page holds its graph. The bare player stands in for an embed whose sandbox cannot load the app.
const text = document.getElementById('cyclide-graph')!.textContent;
void (text ? playExported(text) : playLinked());
