#!/usr/bin/env bash
# Compiles the package and its sample in a real Unity editor, and runs the package's tests there in batch mode.
set -euo pipefail

if [[ $# -ne 1 || ! -x $1 ]]; then
  echo "Usage: $0 /path/to/Unity    (the editor's executable, with an activated licence)" >&2
  exit 2
fi

repository=$(cd "$(dirname "$0")/.." && pwd)
project=${TENON_UNITY_PROJECT:-$repository/artifacts/unity}
mkdir -p "$project"/{Assets,Packages,ProjectSettings}
# Unity would read a relative path to the results from the project, and not from here.
project=$(cd "$project" && pwd)
rm -rf "$project/Packages/com.tenon.toolkit" "$project/Assets/Samples" "$project"/*.xml

# A copy, so that Unity cannot change the checkout. Unity runs the tests of an embedded package without being asked.
cp -R "$repository/package" "$project/Packages/com.tenon.toolkit"
cp -R "$repository/package/Samples~" "$project/Assets/Samples"
cat > "$project/Packages/manifest.json" <<JSON
{
  "dependencies": {
    "com.unity.test-framework": "1.1.33",
    "com.unity.modules.animation": "1.0.0",
    "com.unity.modules.uielements": "1.0.0"
  },
  "testables": ["com.tenon.toolkit"]
}
JSON

status=0
for mode in EditMode PlayMode; do
  results=$project/$mode.xml
  if "$1" -batchmode -runTests -projectPath "$project" -testPlatform $mode -testResults "$results" \
      -logFile "$project/$mode.log" -nographics \
    && grep -qE '<test-run [^>]*passed="[1-9]' "$results" 2> /dev/null; then
    echo "$mode: passed"
  else
    echo "$mode: failed, or no test ran. See $project/$mode.log and $results" >&2
    status=1
  fi
done
exit $status
