# Sourced by the benchmarks: a throwaway Tailrace on loopback, started as a user would start it.
export LC_ALL=C
root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
work=$(mktemp -d)
port=${PORT:-$((20000 + RANDOM % 10000))}
key=$(od -An -N24 -tx1 /dev/urandom | tr -d ' \n')

TAILRACE_BOOTSTRAP_KEY=$key "$root/tailrace" serve --port "$port" --data "$work/data" >"$work/log" 2>&1 &
server=$!
trap 'kill "$server" 2>/dev/null; wait "$server"; rm -rf "$work"' EXIT
until curl -fs -o /dev/null "http://127.0.0.1:$port/q/health/ready"; do
  kill -0 "$server" 2>/dev/null || { cat "$work/log" >&2; exit 1; }
  sleep 0.5
done

# api PATH [curl options]: prints the reply, and fails on an error.
api() {
  curl -sS --fail-with-body -H "Authorization: Bearer $key" -H 'Content-Type: application/json' \
    "http://127.0.0.1:$port/api/v1/$1" "${@:2}"
}

# timed LABEL PATH [curl options]: prints how long it took, and leaves the reply in $work/reply.
timed() {
  local seconds
  seconds=$(api "$2" "${@:3}" -o "$work/reply" -w '%{time_total}') || { cat "$work/reply" >&2; return 1; }
  printf '%-40s %7.2f s\n' "$1" "$seconds"
}
