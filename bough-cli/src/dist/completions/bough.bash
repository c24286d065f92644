# Completion for bash, from 'bough --completion bash'. Source it, for example from ~/.bashrc.
_bough() {
  local word=${COMP_WORDS[COMP_CWORD]} choices
  case ${COMP_WORDS[COMP_CWORD - 1]} in
    --method) choices='single clade diameter' ;;
    --input-format) choices='table newick nexus swc graphml fasta bedgraph bed depth xlsx json auspice phyloxml usher' ;;
    --decimal-mark) choices='point comma' ;;
    --date-order) choices='dmy mdy ymd' ;;
    --spanning) choices='lightest heaviest' ;;
    --period) choices='year quarter month week day' ;;
    --gaps) choices='break zero skip' ;;
    --format) choices='text json tsv bed phylip' ;;
    --engine) choices='fast kim' ;;
    --completion) choices='bash zsh' ;;
    *)
      if [[ $word == -* ]]; then
        choices='--min-length --max-length --min-sum --max-sum --min-mean --max-mean --min-weight --max-weight --above --below
          --directed --reverse --leaves --start --end --starts --ends --among --metadata --within --between --pairs
          --each --top --all --ties --overall --quantiles --bin-width --method --min-support --sweep
          --input-format --encoding --sheet --separator --comment --header --footer --decimal-mark --date-order --where --missing --weight --length --label
          --source --target --missing-weight --outlet --literal-ends --spanning
          --series --group --time --period --year-starts --cumulative --per-base --letters --gaps
          --format --output --plot --title --quiet
          --engine --threads --port --no-open --completion --man --service --help --version'
      elif ((COMP_CWORD == 1)); then
        choices='longest shortest heaviest lightest densest sparsest count list summary histogram clusters matrix info view'
      fi
      ;;
  esac
  # With no match, bash completes file names.
  # shellcheck disable=SC2207 # The choices hold no spaces, and bash 3 has no mapfile.
  COMPREPLY=($(compgen -W "$choices" -- "$word"))
}
complete -o default -F _bough bough
