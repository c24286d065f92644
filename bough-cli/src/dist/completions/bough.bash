# Completion for bash. Source this file, for example from ~/.bashrc.
_bough() {
  local word=${COMP_WORDS[COMP_CWORD]} choices
  case ${COMP_WORDS[COMP_CWORD - 1]} in
    --format) choices='text json tsv bed' ;;
    --input-format) choices='table newick nexus swc graphml fasta bedgraph' ;;
    --engine) choices='fast kim' ;;
    --gaps) choices='break zero' ;;
    --decimal-mark) choices='point comma' ;;
    *)
      if [[ $word == -* ]]; then
        choices='--min-length --max-length --min-sum --max-sum --min-mean --max-mean
          --directed --leaves --start --top --all --overall
          --input-format --source --target --weight --length --missing-weight --outlet --decimal-mark
          --series --label --letters --gaps
          --format --output --plot --quiet --engine --threads --help --version'
      elif ((COMP_CWORD == 1)); then
        choices='longest shortest heaviest lightest densest sparsest count info'
      fi
      ;;
  esac
  # With no match, bash completes file names.
  # shellcheck disable=SC2207 # The choices hold no spaces, and bash 3 has no mapfile.
  COMPREPLY=($(compgen -W "$choices" -- "$word"))
}
complete -o default -F _bough bough
