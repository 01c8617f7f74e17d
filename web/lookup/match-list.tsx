import type { Match } from "../core/lookup/matches";

export function MatchList({ matches, onChoose }: { matches: Match[]; onChoose: (match: Match) => void }) {
  return (
    <ul className="plain-list choice-list lookup-choices">
      {matches.map((match) => (
        <li key={match.id}>
          <button type="button" className="choice" onClick={() => onChoose(match)}>
            <span className="lookup-match-head">
              <span className="label">{match.name}</span>
              <span className="hint">{match.id.replace("https://", "")}</span>
            </span>
            <span className="hint">{match.details.join(" · ")}</span>
          </button>
        </li>
      ))}
    </ul>
  );
}
