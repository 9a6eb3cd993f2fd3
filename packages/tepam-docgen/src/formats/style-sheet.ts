/** The file that HTML links to, unless `cssFile` names another. */
export const STYLE_SHEET_NAME = "tepam_doc_stylesheet.css";

/** A style sheet for the HTML format, light and dark. Save it beside the pages as `tepam_doc_stylesheet.css`. */
export const STYLE_SHEET: string = `/* For the HTML of dtp tepam. Change it as you like: it is never written over. */
:root { color-scheme: light dark; }
body { max-width: 48rem; margin: 2rem auto; padding: 0 1rem; font: 1rem/1.55 system-ui, sans-serif; }
.tepam_page_title { font-size: 1.8rem; overflow-wrap: anywhere; }
.tepam_command_help { margin-top: 2rem; border-top: 1px solid #8886; }
.tepam_section_title { margin: 1.5rem 0 0.5rem; font-size: 1.2rem; font-weight: 600; }
.tepam_sub_section_title { margin: 1rem 0 0.25rem; font-weight: 600; }
.tepam_name, .tepam_description, .tepam_description_list { margin: 0.5rem 0; }
.tepam_synopsis, .tepam_argument, .tepam_example { font-family: ui-monospace, monospace; font-size: 0.92rem; }
.tepam_synopsis, .tepam_example { padding: 0.6rem 0.8rem; border-radius: 0.4rem; background: #8882; overflow-x: auto; }
.tepam_example strong { font-weight: normal; }
.tepam_argument { margin-top: 0.75rem; font-weight: 600; }
.tepam_argument_description, .tepam_argument_attribute { margin: 0.2rem 0; }
.tepam_argument_attribute { font-size: 0.92rem; opacity: 0.8; }
`;
