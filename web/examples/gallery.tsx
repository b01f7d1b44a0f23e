import { useEffect, useState } from "preact/hooks";
import { encodeLink, type Snapshot } from "../../bindings/links/index.js";
import { type Example, snapshotOf, topics } from "./topics.js";

const sources = import.meta.glob<string>("./programs/*/*", { query: "?raw", import: "default", eager: true });

export function snapshotOfExample(example: Example): Snapshot {
  return snapshotOf(example, sources[`./programs/${example.file}`] ?? "");
}

type GalleryProps = { nameOf(language: string): string; onOpen(snapshot: Snapshot, example: Example): void };

/** The examples by topic, as the content of a `Menu`. Each entry is its own permalink. */
export function Gallery({ nameOf, onOpen }: GalleryProps) {
  return (
    <div class="rc-gallery">
      {topics.map(({ name, examples }) => (
        <div key={name}>
          <h2 class="rc-label">{name}</h2>
          <ul>
            {examples.map((example) => (
              <Entry key={example.id} example={example} nameOf={nameOf} onOpen={onOpen} />
            ))}
          </ul>
        </div>
      ))}
    </div>
  );
}

function Entry({ example, nameOf, onOpen }: GalleryProps & { example: Example }) {
  const snapshot = () => snapshotOfExample(example);
  const [fragment, setFragment] = useState("");
  useEffect(() => void encodeLink(snapshot()).then(setFragment), [example]);

  const open = (event: MouseEvent) => {
    if (event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;
    event.preventDefault();
    onOpen(snapshot(), example);
  };
  return (
    <li>
      <a class="rc-menu-item" href={`#${fragment}`} onClick={open}>
        <strong>{example.title}</strong> <span class="rc-gallery-language">{nameOf(example.language)}</span>{" "}
        <span class="rc-muted">{example.watch}</span>
      </a>
    </li>
  );
}
