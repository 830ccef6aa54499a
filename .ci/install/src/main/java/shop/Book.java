package shop;

import jakarta.persistence.*;

@Entity
public class Book {
    @Id private Long id;
    private String title;
    private Integer pageCount;

    public Long getId() { return id; }
    public String getTitle() { return title; }
    public Integer getPageCount() { return pageCount; }
}
