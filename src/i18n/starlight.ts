/** Replaces words of Starlight's own interface. */
export const STARLIGHT = {
  fr: {
    'tableOfContents.overview': 'Introduction',
    // Starlight treats every lesson outside its own folder as French, so this text is the same in both languages.
    'heading.anchorLabel': 'Section {{title}}',
    'tableOfContents.onThisPage': 'Dans cette page',
    'themeSelect.accessibleLabel': 'Choisir le thème',
    'languageSelect.accessibleLabel': 'Choisir la langue',
    'pagefind.clear_search': 'Effacer',
    'pagefind.load_more': 'Afficher d’autres résultats',
    'pagefind.search_label': 'Rechercher dans le cours',
    'pagefind.zero_results': 'Aucun résultat pour « [SEARCH_TERM] »',
    'pagefind.one_result': 'Un résultat pour « [SEARCH_TERM] »',
    'pagefind.many_results': '[COUNT] résultats pour « [SEARCH_TERM] »',
    'pagefind.alt_search': 'Aucun résultat pour « [SEARCH_TERM] ». Voici ceux de « [DIFFERENT_TERM] »',
    'pagefind.search_suggestion': 'Aucun résultat pour « [SEARCH_TERM] ». Essayez plutôt ceci',
    'pagefind.searching': 'Recherche de « [SEARCH_TERM] »…',
  },
  en: {
    'tableOfContents.overview': 'Introduction',
  },
};
